import Lean.Replay

/-!
# The kernel checks the library afresh

Code in a Lean file can add a theorem that the kernel never saw. So the audits take what the files
compile to as data, and give each declaration to the kernel again. They import none of those files,
so no notation there can change their meaning.
-/

open Lean

deriving instance BEq for InductiveVal, QuotKind, QuotVal, ConstantInfo

/-- The imports and the declarations of a compiled module. -/
def compiled (module : Name) : IO ModuleData := do
  return (← readModuleData (← findOLean module)).1

/-- The definitions are named too, so that the library cannot put others in their place. -/
def library : Array Import := #[{ module := `Galwalk.Definitions }, { module := `Galwalk }]

/-- Adds declarations to some trusted modules, or fails if the kernel refuses one. -/
def recheck (trusted : Array Import) (declarations : Array ConstantInfo) :
    IO Kernel.Environment := do
  let mut byName : Std.HashMap Name ConstantInfo := {}
  for declaration in declarations do
    -- Lean may derive one lemma in two modules. No definition may have two meanings.
    if byName[declaration.name]?.any fun other => !(other.isTheorem && declaration.isTheorem) then
      throw (.userError s!"{declaration.name} is declared twice")
    byName := byName.insert declaration.name declaration
  let base ← importModules trusted {}
  let checked := (← base.replay byName).toKernelEnv
  -- `replay` passes over some malformed declarations. No theorem can use an unsafe or partial one.
  for declaration in declarations do
    let isUsable := !declaration.isUnsafe && !declaration.isPartial
    if isUsable && checked.find? declaration.name != some declaration then
      throw (.userError s!"the kernel did not confirm {declaration.name}")
  return checked

/-- Checks all that the library holds beyond Lean's own `Init`. -/
def auditLibrary : IO Unit := do
  let header := (← importModules library {}).header
  let modules := (header.moduleNames.zip header.moduleData).filter (·.1.getRoot != `Init)
  discard <| recheck #[{ module := `Init }] (modules.flatMap (·.2.constants))

#eval auditLibrary
