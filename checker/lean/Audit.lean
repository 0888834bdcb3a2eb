import Lean

/-!
# The audit of an exported project

`lake build` succeeds only if this file does. It takes each proposition of `Statement.lean`, finds its
proof, and has the kernel check that proof afresh, with everything that it uses. So a reader need not
look at the proofs or at the library, other than its definitions.

This file imports neither the proofs nor the library, so no notation of theirs can change its meaning.
It reads what they compile to as data.
-/

open Lean

/-- Lean's three standard axioms. A `sorry` or a `native_decide` would bring another. -/
def standardAxioms : List Name := [``propext, ``Classical.choice, ``Quot.sound]

/-- The names that a module imports, and the constants that it declares. -/
def contents (env : Environment) (module : Name) : IO (Array Name × Array ConstantInfo) := do
  let some index := env.getModuleIdx? module | throw (.userError s!"the proofs do not import {module}")
  let data := env.header.moduleData[index]!
  return (data.imports.map (·.module), data.constants)

/-- The propositions of `Statement.lean`. Beside them it may define only fractions, so it has no
notation, instance or axiom. No name in it may hide one of the definitions. -/
def statements (env : Environment) : IO (Array Name) := do
  let (imports, constants) ← contents env `Statement
  unless imports.all [`Init, `Galwalk.Definitions].contains do
    throw (.userError "Statement.lean may import only Galwalk.Definitions")
  for constant in constants do
    unless constant.isDefinition && (constant.type.isProp || constant.type.isConstOf `Galwalk.Fraction) do
      throw (.userError s!"Statement.lean declares {constant.name}, which is no fraction or proposition")
    if env.contains (constant.name.updatePrefix `Galwalk) then
      throw (.userError s!"{constant.name} hides a name of the library")
  let propositions := (constants.filter (·.type.isProp)).map (·.name)
  if propositions.isEmpty then throw (.userError "Statement.lean states nothing")
  return propositions

/-- The given constants, and all that they use. -/
partial def closure (env : Environment) (found : Std.HashMap Name ConstantInfo) :
    List Name → IO (Std.HashMap Name ConstantInfo)
  | [] => return found
  | name :: rest => do
    if found.contains name then return ← closure env found rest
    let some constant := env.find? name | throw (.userError s!"{name} is not defined")
    closure env (found.insert name constant) (constant.getUsedConstantsAsSet.toList ++ rest)

/-- Fails unless each statement has a theorem `proof` that the kernel accepts from the standard axioms. -/
def audit : IO Unit := do
  let env ← importModules #[{ module := `Proofs }] {}
  let statements ← statements env
  for statement in statements do
    unless env.find? (statement ++ `proof) |>.any fun proof => proof.isTheorem && proof.type.isConstOf statement do
      throw (.userError s!"{statement} has no proof")
  let used ← closure env {} (statements.map (· ++ `proof)).toList
  for (name, constant) in used do
    if constant.isAxiom && !standardAxioms.contains name then
      throw (.userError s!"a proof rests on the axiom {name}")
  let core ← importModules #[{ module := `Init }] {}
  discard <| core.replay (used.filter fun name _ => !core.contains name)
  for statement in statements do
    IO.println s!"proved: {statement}"

#eval audit
