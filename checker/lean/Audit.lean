import LibraryAudit

/-!
# The audit of an exported project

`lake build` succeeds only if this file does. Each proposition of `Statement.lean` must have a proof
that the kernel accepts afresh, from Lean's three standard axioms. So a reader need not look at the
proofs, or at any part of the library but its definitions.
-/

open Lean

/-- A `sorry` or a `native_decide` would bring another axiom. -/
def standardAxioms : List Name := [``propext, ``Classical.choice, ``Quot.sound]

/-- The propositions of `Statement.lean`. Beside them it may define only fractions, so it has no
notation, instance or axiom of its own. None of its names may hide one of the definitions. -/
def propositions (statement definitions : ModuleData) : IO (Array Name) := do
  unless statement.imports.all (·.module ∈ [`Init, `Galwalk.Definitions]) do
    throw (.userError "Statement.lean may import only Galwalk.Definitions")
  for declaration in statement.constants do
    let (name, type) := (declaration.name, declaration.type)
    unless declaration.isDefinition && (type.isProp || type.isConstOf `Galwalk.Fraction) do
      throw (.userError s!"Statement.lean declares {name}, which is no fraction or proposition")
    if declaration.isUnsafe || declaration.isPartial then
      throw (.userError s!"the kernel would not check {name} afresh, since it is unsafe or partial")
    if definitions.constNames.contains (name.updatePrefix `Galwalk) then
      throw (.userError s!"{name} hides one of the definitions")
  let found := (statement.constants.filter (·.type.isProp)).map (·.name)
  if found.isEmpty then throw (.userError "Statement.lean states nothing")
  return found.qsort Name.lt

/-- Fails if one of the names, or anything that they use, is an axiom beyond the standard ones. -/
partial def checkAxioms (env : Kernel.Environment) (seen : Std.HashSet Name) : List Name → IO Unit
  | [] => return
  | name :: rest => do
    if seen.contains name then return ← checkAxioms env seen rest
    let some declaration := env.find? name | throw (.userError s!"{name} is not declared")
    if declaration.isAxiom && !standardAxioms.contains name then
      throw (.userError s!"a proof rests on the axiom {name}")
    checkAxioms env (seen.insert name) (declaration.getUsedConstantsAsSet.toList ++ rest)

/-- A proposition `Model1.Claim2.p` needs a theorem `Model1.Claim2.p.proof` in `Proofs.Claim2`. -/
def audit : IO Unit := do
  let statement ← compiled `Statement
  let propositions ← propositions statement (← compiled `Galwalk.Definitions)
  let modules := (propositions.toList.map (·.getPrefix.updatePrefix `Proofs)).eraseDups
  let proofs ← modules.toArray.mapM compiled
  let env ← recheck library (statement.constants ++ proofs.flatMap (·.constants))
  for name in propositions do
    let proves (proof : ConstantInfo) := proof.isTheorem && proof.type.isConstOf name
    unless (env.find? (name ++ `proof)).any proves do
      throw (.userError s!"{name} has no proof")
  checkAxioms env {} (propositions.map (· ++ `proof)).toList
  for name in propositions do
    IO.println s!"proved: {name}"

#eval audit
