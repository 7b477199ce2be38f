// One web component, written twice. The page uses both as it uses any other element.
#include "lit_rating.h"
#include "star_rating.h"

int main() {
  js::customElements()->define("star-rating", jst::value_of<StarRating>());
  js::customElements()->define("lit-rating", jst::value_of<LitRating>());
}
