import Galwalk.Algebra.Polynomial

/-!
# Division by the kernel

The kernel D − t·N has degree 1 in t. Dividing by it brings in powers of D and of t, which are
monomials, and leaves a remainder without t.
-/

namespace Galwalk

/-- D^k·a is t^k times a polynomial without t, plus a multiple of D − t·N. -/
def Reduces (L : Type) [Field L] (N D : Polynomial) (k : Nat) (a : Point L → L) : Prop :=
  ∃ remainder quotient : Polynomial, remainder.lacks .t ∧ ∀ w : Point L,
    D.eval w ^ k * a w =
      w .t ^ k * remainder.eval w + (D.eval w - w .t * N.eval w) * quotient.eval w

variable {L : Type} [Field L] {N D : Polynomial} {k l : Nat} {a b : Point L → L}

theorem Reduces.mul :
    Reduces L N D k a → Reduces L N D l b → Reduces L N D (k + l) fun w => a w * b w
  | ⟨r, q, lacks_r, left⟩, ⟨r', q', lacks_r', right⟩ => by
    let quotient := .var .t ^ k * r * q' + .var .t ^ l * r' * q + (D - .var .t * N) * q * q'
    refine ⟨r * r', quotient, by simp [*], fun w => ?_⟩
    simp [quotient, pow_add]
    grind only [left w, right w]

theorem Reduces.add : Reduces L N D k a → Reduces L N D k b → Reduces L N D k fun w => a w + b w
  | ⟨r, q, lacks_r, left⟩, ⟨r', q', lacks_r', right⟩ =>
    ⟨r + r', q + q', by simp [*], fun w => by simp; grind only [left w, right w]⟩

theorem Reduces.raise (reduces : Reduces L N D k a) (lacking : N.lacks .t) :
    ∀ l, Reduces L N D (k + l) a
  | 0 => reduces
  | l + 1 =>
    have ⟨r, q, lacks_r, division⟩ := reduces.raise lacking l
    ⟨r * N, .var .t ^ (k + l) * r + D * q, by simp [*], fun w => by
      simp [← Nat.add_assoc, pow_succ]
      grind only [division w]⟩

theorem Polynomial.exists_reduces (a : Polynomial) (num : N.lacks .t) (den : D.lacks .t) :
    ∃ k, Reduces L N D k fun w => a.eval w := by
  have itself {a : Polynomial} (lacking : a.lacks .t) : Reduces L N D 0 fun w => a.eval w :=
    ⟨a, 0, lacking, fun w => by simp [pow_zero]; grind only⟩
  induction a with
  | integer n => exact ⟨0, itself rfl⟩
  | var v =>
    by_cases is_t : v = .t
    · exact ⟨1, D, 0, den, fun w => by simp [is_t]; grind only⟩
    · exact ⟨0, itself (decide_eq_true is_t)⟩
  | add a b ih_a ih_b =>
    obtain ⟨⟨k, left⟩, l, right⟩ := And.intro ih_a ih_b
    exact ⟨k + l, (left.raise num l).add (Nat.add_comm l k ▸ right.raise num k)⟩
  | mul a b ih_a ih_b => exact ih_a.elim fun _ left => ih_b.elim fun _ right => ⟨_, left.mul right⟩
  | pow a n ih =>
    induction n with
    | zero => exact ⟨0, by simpa [eval, pow_zero] using itself (a := 1) rfl⟩
    | succ n lower =>
      obtain ⟨⟨k, left⟩, l, right⟩ := And.intro lower ih
      exact ⟨k + l, by simpa only [eval, pow_succ] using left.mul right⟩

end Galwalk
