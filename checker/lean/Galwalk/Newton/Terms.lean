import Galwalk.Algebra.Independence

/-!
# The terms of a polynomial in X, Y and t

A polynomial is identified with its value at a point `ω` whose coordinates are independent. The
coefficient of a monomial in X, Y and t is a weight, which is a polynomial in the parameters.
-/

namespace Galwalk

variable {L : Type} [Field L] {ω : Point L} {a b c : L}

/-- The exponents of X, Y and t. -/
@[ext] structure Exponent where
  (i j k : Nat)
  deriving DecidableEq

instance : Add Exponent := ⟨fun e f => ⟨e.i + f.i, e.j + f.j, e.k + f.k⟩⟩

@[simp, grind =] theorem Exponent.add_i (e f : Exponent) : (e + f).i = e.i + f.i := rfl

@[simp, grind =] theorem Exponent.add_j (e f : Exponent) : (e + f).j = e.j + f.j := rfl

theorem Exponent.add_def (e f : Exponent) : e + f = ⟨e.i + f.i, e.j + f.j, e.k + f.k⟩ := rfl

/-- The value of X^i·Y^j·t^k. -/
def Exponent.at (e : Exponent) (w : Point L) : L := w .X ^ e.i * w .Y ^ e.j * w .t ^ e.k

theorem Exponent.at_add (e f : Exponent) : (e + f).at ω = e.at ω * f.at ω := by
  simp only [Exponent.at, add_def, pow_add]
  grind only

/-- The polynomial involves only parameters. -/
abbrev Polynomial.IsWeight (a : Polynomial) : Prop := a.lacks .X ∧ a.lacks .Y ∧ a.lacks .t

/-- The values of the weights. -/
def weights (ω : Point L) : Subring L where
  Has c := ∃ a : Polynomial, a.IsWeight ∧ a.eval ω = c
  has_ofInt n := ⟨.integer n, ⟨rfl, rfl, rfl⟩, rfl⟩
  has_add := fun ⟨a, left⟩ ⟨b, right⟩ => ⟨a + b, by simp_all [Polynomial.IsWeight]⟩
  has_mul := fun ⟨a, left⟩ ⟨b, right⟩ => ⟨a * b, by simp_all [Polynomial.IsWeight]⟩

/-- A weight times a monomial. -/
structure Term where
  weight : Polynomial
  exponent : Exponent

/-- The sum of a list of terms. -/
def Term.sum : List Term → Polynomial
  | [] => 0
  | ⟨weight, e⟩ :: rest => weight * (.var .X ^ e.i * .var .Y ^ e.j * .var .t ^ e.k) + sum rest

@[simp] theorem Term.eval_sum_nil : (sum []).eval ω = 0 := Polynomial.eval_zero ω

@[simp] theorem Term.eval_sum_cons (term : Term) (rest : List Term) :
    (sum (term :: rest)).eval ω = term.weight.eval ω * term.exponent.at ω + (sum rest).eval ω := rfl

/-- The element is a sum of terms whose exponents are `allowed`. -/
inductive Spanned (ω : Point L) (allowed : Exponent → Prop) : L → Prop
  | zero : Spanned ω allowed 0
  | add_term {c a : L} {e : Exponent} : (weights ω).Has c → allowed e → Spanned ω allowed a →
    Spanned ω allowed (c * e.at ω + a)

namespace Spanned

variable {P Q T : Exponent → Prop} {e : Exponent}

theorem congr (spanned : Spanned ω P a) (equal : a = b) : Spanned ω P b := equal ▸ spanned

theorem term (weight : (weights ω).Has c) (allowed : P e) : Spanned ω P (c * e.at ω) :=
  (zero.add_term weight allowed).congr (by grind only)

theorem mono (spanned : Spanned ω P a) (wider : ∀ e, P e → Q e) : Spanned ω Q a := by
  induction spanned with
  | zero => exact zero
  | add_term weight allowed _ ih => exact ih.add_term weight (wider _ allowed)

theorem add (left : Spanned ω P a) (right : Spanned ω P b) : Spanned ω P (a + b) := by
  induction left with
  | zero => exact right.congr (by grind only)
  | add_term weight allowed _ ih => exact (ih.add_term weight allowed).congr (by grind only)

theorem neg (spanned : Spanned ω P a) : Spanned ω P (-a) := by
  induction spanned with
  | zero => exact zero.congr (by grind only)
  | add_term weight allowed _ ih =>
    exact (ih.add_term ((weights ω).has_neg weight) allowed).congr (by grind only)

theorem sub (left : Spanned ω P a) (right : Spanned ω P b) : Spanned ω P (a - b) :=
  (left.add right.neg).congr (by grind only)

theorem mul (left : Spanned ω P a) (right : Spanned ω Q b) (sums : ∀ e f, P e → Q f → T (e + f)) :
    Spanned ω T (a * b) := by
  induction left with
  | zero => exact zero.congr (by grind only)
  | @add_term c _ e has_c allowed_e _ others =>
    have first : Spanned ω T (c * e.at ω * b) := by
      clear others
      induction right with
      | zero => exact zero.congr (by grind only)
      | add_term has_d allowed_f _ ih =>
        refine (ih.add_term ((weights ω).has_mul has_c has_d)
          (sums _ _ allowed_e allowed_f)).congr ?_
        rw [Exponent.at_add]
        grind only
    exact (first.add others).congr (by grind only)

/-- Separates the terms whose exponents have the property `Q`. -/
theorem split (spanned : Spanned ω P a) (Q : Exponent → Prop) :
    ∃ part, Spanned ω (fun e => P e ∧ Q e) part ∧ Spanned ω (fun e => P e ∧ ¬ Q e) (a - part) := by
  induction spanned with
  | zero => exact ⟨0, zero, zero.congr (by grind only)⟩
  | @add_term c _ e weight allowed _ ih =>
    obtain ⟨part, inside, outside⟩ := ih
    by_cases chosen : Q e
    · exact ⟨_, inside.add_term weight ⟨allowed, chosen⟩, outside.congr (by grind only)⟩
    · exact ⟨part, inside, (outside.add_term weight ⟨allowed, chosen⟩).congr (by grind only)⟩

theorem exists_weight (spanned : Spanned ω P a) (only : ∀ f, P f → f = e) :
    ∃ c, (weights ω).Has c ∧ a = c * e.at ω := by
  induction spanned with
  | zero => exact ⟨0, (weights ω).has_zero, by grind only⟩
  | add_term weight allowed _ ih =>
    obtain ⟨d, has_d, rfl⟩ := ih
    exact ⟨_, (weights ω).has_add weight has_d, by rw [only _ allowed]; grind only⟩

theorem of_terms {terms : List Term}
    (valid : ∀ term ∈ terms, term.weight.IsWeight ∧ P term.exponent) :
    Spanned ω P ((Term.sum terms).eval ω) := by
  induction terms with
  | nil => simpa using zero
  | cons term rest ih =>
    have ⟨⟨weight, allowed⟩, others⟩ := List.forall_mem_cons.1 valid
    exact (ih others).add_term ⟨_, weight, rfl⟩ allowed

theorem exists_terms (spanned : Spanned ω P a) : ∃ terms : List Term,
    (∀ term ∈ terms, term.weight.IsWeight ∧ P term.exponent) ∧ (Term.sum terms).eval ω = a := by
  induction spanned with
  | zero => exact ⟨[], by simp⟩
  | @add_term _ _ e weight allowed _ ih =>
    obtain ⟨c, weight, rfl⟩ := weight
    obtain ⟨terms, valid, rfl⟩ := ih
    exact ⟨⟨c, e⟩ :: terms, List.forall_mem_cons.2 ⟨⟨weight, allowed⟩, valid⟩, rfl⟩

end Spanned

theorem Polynomial.spanned (a : Polynomial) (ω : Point L) :
    Spanned ω (fun e => (a.lacks .X → e.i = 0) ∧ (a.lacks .Y → e.j = 0)) (a.eval ω) := by
  have constant {c : L} {P : Exponent → Prop} (weight : (weights ω).Has c) (allowed : P ⟨0, 0, 0⟩) :
      Spanned ω P c := (Spanned.term weight allowed).congr (by simp only [Exponent.at]; grind only)
  have monomial {P : Exponent → Prop} (e : Exponent) (allowed : P e) :=
    Spanned.term (weights ω).has_one allowed
  induction a with
  | integer n => exact constant ((weights ω).has_ofInt n) (by simp)
  | var v =>
    cases v with
    | X => exact (monomial ⟨1, 0, 0⟩ (by decide)).congr (by grind only [Exponent.at, eval])
    | Y => exact (monomial ⟨0, 1, 0⟩ (by decide)).congr (by grind only [Exponent.at, eval])
    | t => exact (monomial ⟨0, 0, 1⟩ (by decide)).congr (by grind only [Exponent.at, eval])
    | parameter n => exact constant ⟨_, by simp [IsWeight, lacks], rfl⟩ (by simp)
  | add a b left right => exact (left.mono (by grind [lacks])).add (right.mono (by grind [lacks]))
  | mul a b left right => exact left.mul right (by grind [lacks])
  | pow a n base =>
    induction n with
    | zero => exact (constant (weights ω).has_one (by simp)).congr (pow_zero _).symm
    | succ n ih => exact (ih.mul base (by grind [lacks])).congr (pow_succ _ n).symm

end Galwalk
