// Lists what typescript.d.ts declares, through the compiler API that typescript.d.ts describes.
#include <cstdio>
#include <string>

#include "typescript.d.h"

namespace js = tc::js;
namespace ts = js::ts;

class Lister {
 public:
  explicit Lister(ts::TypeChecker checker) : checker_(std::move(checker)) {}

  void visit(const ts::Node& node, const std::string& scope) const {
    if (const auto module = ts::isModuleDeclaration(node)) {
      return descend(*(*module)->body(), scope + name_of((*module)->name()) + ".");
    }
    if (const auto type = ts::isInterfaceDeclaration(node))
      return list_type(*type, (*type)->name(), scope);
    if (const auto type = ts::isClassDeclaration(node))
      return list_type(*type, *(*type)->name(), scope);
    if (const auto type = ts::isEnumDeclaration(node))
      return list_type(*type, (*type)->name(), scope);
    if (const auto alias = ts::isTypeAliasDeclaration(node))
      return print("type", scope, (*alias)->name());
    if (const auto value = ts::isFunctionDeclaration(node))
      return print("value", scope, *(*value)->name());
    if (const auto value = ts::isVariableDeclaration(node))
      return print("value", scope, (*value)->name());
    if (const auto alias = ts::isImportEqualsDeclaration(node)) return list_alias(*alias, scope);
    descend(node, scope);
  }

  void descend(const ts::Node& parent, const std::string& scope) const {
    ts::forEachChild(parent, [this, scope](ts::Node child) { visit(child, scope); });
  }

 private:
  std::string name_of(const ts::Node& name) const {
    return checker_->getSymbolAtLocation(name)->getName().str();
  }

  void print(const char* kind, const std::string& scope, const ts::Node& name) const {
    std::printf("%s %s%s\n", kind, scope.c_str(), name_of(name).c_str());
  }

  // `export import A = ts.A`
  void list_alias(const ts::ImportEqualsDeclaration& alias, const std::string& scope) const {
    const ts::Symbol target =
        checker_->getAliasedSymbol(*checker_->getSymbolAtLocation(alias->name()));
    print(target->flags() & ts::SymbolFlags::Type ? "type" : "value", scope, alias->name());
  }

  void list_type(const ts::Node& type, const ts::Identifier& name, const std::string& scope) const {
    print("type", scope, name);
    const std::string inside = scope + name->text().str() + ".";
    ts::forEachChild(type, [this, inside](ts::Node child) {
      if (const auto member = ts::isEnumMember(child)) print("member", inside, (*member)->name());
      if (const auto member = ts::isTypeElement(child))
        list_member(*member, inside);
      else if (const auto member = ts::isClassElement(child))
        list_member(*member, inside);
    });
  }

  void list_member(const ts::Declaration& member, const std::string& scope) const {
    const auto name = ts::getNameOfDeclaration(member);
    const auto hidden = ts::ModifierFlags::NonPublicAccessibilityModifier;
    if (!name || ts::isComputedPropertyName(*name) || ts::getCombinedModifierFlags(member) & hidden)
      return;
    print("member", scope, *name);
  }

  ts::TypeChecker checker_;
};

int main(int, char** arguments) {
  const char* file = arguments[1];
  const ts::Program program = ts::createProgram({file}, {.noLib = true});
  Lister(program->getTypeChecker()).descend(*program->getSourceFile(file), "");
}
