import Galwalk.Algebra.Polynomial
import Lean.Elab.Term

/-!
# Large polynomials in a proof

Lean takes far longer to read a large formula than its kernel takes to check it. So a cofactor is
given as a table, from which this file builds the formula. Nothing here is trusted: the kernel sees
only the result.
-/

namespace Galwalk.Literal

open Lean

/-- A coefficient, and the exponents of the variables that are still to be written. -/
abbrev Row := Int × List Nat

/-- The variable of a column of exponents. -/
def variableOf : Nat → Expr
  | 0 => mkConst ``Variable.X
  | 1 => mkConst ``Variable.Y
  | 2 => mkConst ``Variable.t
  | index + 3 => mkApp (mkConst ``Variable.parameter) (mkRawNatLit index)

/-- An integer as a polynomial. -/
def integer (n : Int) : Expr :=
  mkApp (mkConst ``Polynomial.integer) <| match n with
    | .ofNat n => mkApp (mkConst ``Int.ofNat) (mkRawNatLit n)
    | .negSucc n => mkApp (mkConst ``Int.negSucc) (mkRawNatLit n)

/-- A sum as a balanced tree, which keeps the kernel's recursion shallow. -/
partial def sum : List Expr → Expr
  | [] => integer 0
  | [one] => one
  | parts =>
    let (left, right) := parts.splitAt (parts.length / 2)
    mkApp2 (mkConst ``Polynomial.add) (sum left) (sum right)

/-- Adjacent rows with one power of the column's variable share that power. -/
partial def formula (column : Nat) (rows : List Row) : Expr :=
  if rows.all (·.2.isEmpty) then integer (rows.map (·.1)).sum else
  let exponent (row : Row) := row.2.headD 0
  sum <| (rows.splitBy (exponent · == exponent ·)).map fun group =>
    let rest := formula (column + 1) (group.map fun (c, exponents) => (c, exponents.drop 1))
    match exponent group.head! with
    | 0 => rest
    | n =>
      let base := mkApp (mkConst ``Polynomial.var) (variableOf column)
      mkApp2 (mkConst ``Polynomial.mul)
        (mkApp2 (mkConst ``Polynomial.pow) base (mkRawNatLit n)) rest

/-- Reads a coefficient and its exponents, between spaces. -/
def readRow (text : String) : Option Row := do
  let coefficient :: exponents := text.trimAscii.toString.splitOn " " | none
  return (← coefficient.toInt?, ← exponents.mapM String.toNat?)

/-- `terms% "3 2 0 1, -1 0 0 0"` is 3·X²·t − 1. Each row has a coefficient, and then the exponents
of X, Y, t and the parameters. -/
elab "terms% " table:str : term => do
  let some rows := (table.getString.splitOn ",").mapM readRow
    | throwError "a row is not a coefficient followed by exponents"
  return formula 0 rows

end Galwalk.Literal
