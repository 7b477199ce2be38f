/** The smallest whole project: a module, and a program that prints `shopOutput`. */
export const shop = {
  "shop.d.ts": "export function label(name: string, price: number): string;\n",
  "shop.mjs": "export const label = (name, price) => `${name}: ${price}`;\n",
  "main.cpp": `#include <cstdio>
#include "shop.d.h"
int main() { std::puts(tc::js::shop::label("tea", 4).str().c_str()); }
`,
} as const;

export const shopOutput = "tea: 4\n";

export const shopTarget = `add_executable(app main.cpp)
add_typescripten_target(TARGET app INPUTS shop.d.ts OUTPUT shop.d.h)`;
