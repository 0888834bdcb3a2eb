/-!
# What the theorems mean

These are the notions of Bonnet and Hardouin, *Galoisian structure of large steps walks in the
quadrant* (arXiv:2405.03508). Two things limit what a theorem says.

- A fraction has rational coefficients. So a theorem that says no excludes such fractions, and is
  silent on those with other complex coefficients, which the paper allows.
- A parameter is an indeterminate, like X. A theorem says nothing of particular values of it.

To read the file: `def` names a thing or a property, and a `structure` that is a `Prop` is the
conjunction of its lines. `a.value point` means `Fraction.value point a`, and `.X` is `Variable.X`.
-/

namespace Galwalk

/-! ## Fractions -/

/-- The indeterminates. A parameter is a symbolic weight. -/
inductive Variable
  | X
  | Y
  | t
  | parameter (index : Nat)
  deriving DecidableEq

/-- A rational function, as the formula that one writes for it. The inverse of a is 1/a. -/
inductive Fraction
  | integer (n : Int)
  | var (v : Variable)
  | add (a b : Fraction)
  | mul (a b : Fraction)
  | pow (a : Fraction) (n : Nat)
  | inverse (a : Fraction)

def X : Fraction := .var .X
def Y : Fraction := .var .Y
def t : Fraction := .var .t
def parameter (index : Nat) : Fraction := .var (.parameter index)

/- These lines give numerals and the signs +, *, - and / their usual meaning. -/
instance (n : Nat) : OfNat Fraction n where ofNat := .integer n
instance : Add Fraction where add := .add
instance : Mul Fraction where mul := .mul
instance : Neg Fraction where neg a := .integer (-1) * a
instance : Sub Fraction where sub a b := a + -b
instance : Div Fraction where div a b := a * .inverse b

/- In a file that opens `Powers`, a formula may also have powers such as `X^2`. The exponent must be
a numeral, so that `X^(1/2)` is an error. -/
namespace Powers
scoped macro_rules | `($a ^ $n:num) => `(Fraction.pow $a $n)
end Powers

/-- The number that a formula gives when each variable `v` is the rational number `point v`. -/
def Fraction.value (point : Variable → Rat) : Fraction → Rat
  | integer n => n
  | var v => point v
  | add a b => a.value point + b.value point
  | mul a b => a.value point * b.value point
  | pow a n => a.value point ^ n
  | inverse a => 1 / a.value point

/-- The formula does not divide by zero at this point. Only then is its value ever used. -/
def Fraction.DefinedAt (point : Variable → Rat) : Fraction → Prop
  | integer _ | var _ => True
  | add a b | mul a b => a.DefinedAt point ∧ b.DefinedAt point
  | pow a _ => a.DefinedAt point
  | inverse a => a.DefinedAt point ∧ a.value point ≠ 0

/-- The variable `v` is not written in the formula. -/
def Fraction.lacks (v : Variable) : Fraction → Bool
  | integer _ => true
  | var u => u ≠ v
  | add a b | mul a b => a.lacks v && b.lacks v
  | pow a _ | inverse a => a.lacks v

/-- The two formulas agree wherever both are defined. If each is defined somewhere, as
`EqualOnCurve` demands below, this says that they are the same rational function. -/
def Fraction.Equals (a b : Fraction) : Prop :=
  ∀ point, a.DefinedAt point → b.DefinedAt point → a.value point = b.value point

/-- The fraction is not constant in `v`: a change of `v` alone can change its value. -/
def Fraction.DependsOn (a : Fraction) (v : Variable) : Prop :=
  ∃ first second : Variable → Rat,
    (∀ u, u ≠ v → first u = second u) ∧
    a.DefinedAt first ∧ a.DefinedAt second ∧ a.value first ≠ a.value second

/-! ## A model and its kernel -/

/-- S is the step polynomial of a model, which is the sum of w·X^i·Y^j over its steps (i,j) with
their weights w. More generally, it is any fraction without t that depends on both X and Y. -/
structure IsModel (S : Fraction) : Prop where
  lacks_t : S.lacks .t
  dependsOn_X : S.DependsOn .X
  dependsOn_Y : S.DependsOn .Y

/-- The kernel K. Times the denominator of S, it is the kernel polynomial of the paper. Either may
stand in an identity below, since the cofactor R absorbs that denominator. -/
def kernel (S : Fraction) : Fraction := 1 - t * S

/-- The fraction is defined at some zero of K, where t and the parameters vary too. These zeros form
the graph of t = 1/S, in which the rational points are dense. So this says that the kernel
polynomial divides no denominator of the formula. -/
def Regular (S a : Fraction) : Prop :=
  ∃ point, (kernel S).DefinedAt point ∧ (kernel S).value point = 0 ∧ a.DefinedAt point

/-- a = b + K·R, where a, b and R are regular. -/
structure EqualOnCurve (S a b : Fraction) : Prop where
  isModel : IsModel S
  left_regular : Regular S a
  right_regular : Regular S b
  cofactor : ∃ R, Regular S R ∧ a.Equals (b + kernel S * R)

/-! ## What a theorem can say -/

/-- I(X) − J(Y) = K·R, and I is not constant in X. Both may involve t and the parameters. -/
structure IsInvariantPair (S I J : Fraction) : Prop where
  I_lacks_Y : I.lacks .Y
  J_lacks_X : J.lacks .X
  I_dependsOn_X : I.DependsOn .X
  identity : EqualOnCurve S I J

/-- H = F(X) + G(Y) + K·R. -/
structure IsDecoupling (S H F G : Fraction) : Prop where
  F_lacks_Y : F.lacks .Y
  G_lacks_X : G.lacks .X
  identity : EqualOnCurve S H (F + G)

/-- H^n = F(X)·G(Y) + K·R, for a positive n. -/
structure IsProduct (S H : Fraction) (n : Nat) (F G : Fraction) : Prop where
  positive : 0 < n
  F_lacks_Y : F.lacks .Y
  G_lacks_X : G.lacks .X
  identity : EqualOnCurve S (H.pow n) (F * G)

/-- H^n = F(X)·G(Y) + K·R, and no smaller positive power of H has this form. -/
structure IsLeastProduct (S H : Fraction) (n : Nat) (F G : Fraction) : Prop where
  isProduct : IsProduct S H n F G
  least : ∀ k F' G', IsProduct S H k F' G' → n ≤ k

/-- S is a model, and it has no pair of invariants but the constant ones. -/
structure HasNoInvariants (S : Fraction) : Prop where
  isModel : IsModel S
  no_pair : ∀ I J, ¬ IsInvariantPair S I J

/-- S is a model and H is regular, but H is not F(X) + G(Y) + K·R. -/
structure DoesNotDecouple (S H : Fraction) : Prop where
  isModel : IsModel S
  regular : Regular S H
  no_pair : ∀ F G, ¬ IsDecoupling S H F G

end Galwalk
