import Galwalk.Algebra.Congruence
import Galwalk.Algebra.RingLaws
import Galwalk.Padic.Prime

/-!
# The p-adic integers

They are built as sequences of integers. Other files use only the five theorems at the end: the
integers are dense and keep their congruences, p is no zero divisor, and limits exist and are
unique.
-/

namespace Galwalk

variable {p : Prime}

/-- A sequence of integers in which term k fixes all later ones modulo p^k. -/
structure Approximations (p : Prime) where
  term : Nat → Int
  step : ∀ k, term (k + 1) ≡ term k [mod (p.value : Int) ^ k]

theorem congruent_of_steps {R : Type} [CommRing R] {m : R} {x : Nat → R}
    (step : ∀ k, x (k + 1) ≡ x k [mod m ^ k]) {k l : Nat} (le : k ≤ l) : x l ≡ x k [mod m ^ k] := by
  induction le with
  | refl => exact .refl _
  | step le ih => exact ((step _).weaken (.power_of_modulus le)).trans ih

instance Approximations.sameLimit : Setoid (Approximations p) where
  r a b := ∀ k, a.term k ≡ b.term k [mod (p.value : Int) ^ k]
  iseqv := ⟨fun _ _ => .refl _, fun same k => (same k).symm, fun one two k => (one k).trans (two k)⟩

/-- The ring of p-adic integers. -/
def Padic (p : Prime) : Type := Quotient (Approximations.sameLimit (p := p))

namespace Padic

/-- The limit of a sequence. -/
def limit (a : Approximations p) : Padic p := .mk _ a

/-- Proves a law of p-adic integers term by term. -/
local macro "termwise" : tactic =>
  `(tactic| exact Quotient.sound fun _ => Congruent.of_eq (by grind only))

/-- The operations are those of the terms. -/
def laws : RingLaws (Padic p) where
  add := Quotient.lift₂
    (fun a b => limit ⟨fun k => a.term k + b.term k, fun k => (a.step k).add (b.step k)⟩)
    fun _ _ _ _ left right => Quotient.sound fun k => (left k).add (right k)
  mul := Quotient.lift₂
    (fun a b => limit ⟨fun k => a.term k * b.term k, fun k => (a.step k).mul (b.step k)⟩)
    fun _ _ _ _ left right => Quotient.sound fun k => (left k).mul (right k)
  cast n := limit ⟨fun _ => n, fun _ => .refl n⟩
  add_comm := by rintro ⟨a⟩ ⟨b⟩; termwise
  add_assoc := by rintro ⟨a⟩ ⟨b⟩ ⟨c⟩; termwise
  mul_comm := by rintro ⟨a⟩ ⟨b⟩; termwise
  mul_assoc := by rintro ⟨a⟩ ⟨b⟩ ⟨c⟩; termwise
  mul_add := by rintro ⟨a⟩ ⟨b⟩ ⟨c⟩; termwise
  add_zero := by rintro ⟨a⟩; termwise
  mul_zero := by rintro ⟨a⟩; termwise
  mul_one := by rintro ⟨a⟩; termwise
  cast_add _ _ := rfl
  cast_mul _ _ := rfl

instance : CommRing (Padic p) := laws.toCommRing

end Padic

/-- The prime as a p-adic integer. -/
def Prime.padic (p : Prime) : Padic p := ofInt p.value

theorem Prime.power_ne_zero (p : Prime) (k : Nat) : (p.value : Int) ^ k ≠ 0 :=
  Int.pow_ne_zero (by have := p.one_lt; omega)

namespace Padic

theorem limit_congruent (a : Approximations p) (k : Nat) :
    limit a ≡ ofInt (a.term k) [mod p.padic ^ k] := by
  have tail (n : Nat) := congruent_of_steps a.step (Nat.le_add_right k n)
  let digits (n : Nat) : Int := (tail n).choose
  have split (n : Nat) : a.term (k + n) = a.term k + p.value ^ k * digits n := (tail n).choose_spec
  have step (n : Nat) : digits (n + 1) ≡ digits n [mod (p.value : Int) ^ n] := by
    obtain ⟨carry, next⟩ := a.step (k + n)
    rw [Nat.add_assoc, split, split, Int.pow_add] at next
    exact ⟨carry, cancel_left (p.power_ne_zero k) (by grind only)⟩
  refine ⟨limit ⟨digits, step⟩, ?_⟩
  rw [Prime.padic, ← ofInt_pow]
  refine Quotient.sound fun n => ?_
  show a.term n ≡ a.term k + p.value ^ k * digits n [mod _]
  exact split n ▸ (congruent_of_steps a.step (Nat.le_add_left n k)).symm

theorem exists_integer (a : Padic p) (k : Nat) : ∃ n : Int, a ≡ ofInt n [mod p.padic ^ k] := by
  obtain ⟨a⟩ := a
  exact ⟨_, limit_congruent a k⟩

theorem ofInt_congruent_iff {a b : Int} {k : Nat} :
    ofInt a ≡ ofInt b [mod p.padic ^ k] ↔ a ≡ b [mod (p.value : Int) ^ k] := by
  rw [Prime.padic, ← ofInt_pow]
  refine ⟨?_, .map isHom_ofInt⟩
  rintro ⟨⟨c⟩, equal⟩
  have terms : a ≡ b + p.value ^ k * c.term k [mod _] := Quotient.exact equal k
  exact terms.trans ⟨_, rfl⟩

theorem eq_of_congruent {a b : Padic p} (close : ∀ k : Nat, a ≡ b [mod p.padic ^ k]) : a = b := by
  obtain ⟨⟨a⟩, ⟨b⟩⟩ := a, b
  refine Quotient.sound fun k => ofInt_congruent_iff.1 ?_
  exact (limit_congruent a k).symm.trans ((close k).trans (limit_congruent b k))

theorem eq_zero_of_prime_mul {a : Padic p} (zero : p.padic * a = 0) : a = 0 := by
  obtain ⟨a⟩ := a
  refine Quotient.sound fun k => (a.step k).symm.trans ?_
  obtain ⟨c, multiple⟩ : p.value * a.term (k + 1) ≡ 0 [mod _] := Quotient.exact zero (k + 1)
  rw [Int.pow_succ] at multiple
  exact ⟨c, cancel_left (a := (p.value : Int)) (by have := p.one_lt; omega) (by grind only)⟩

theorem exists_limit {x : Nat → Padic p} (step : ∀ k, x (k + 1) ≡ x k [mod p.padic ^ k]) :
    ∃ a, ∀ k, a ≡ x k [mod p.padic ^ k] := by
  let near (k : Nat) : Int := ((x k).exists_integer k).choose
  have close (k : Nat) : x k ≡ ofInt (near k) [mod _] := ((x k).exists_integer k).choose_spec
  refine ⟨limit ⟨near, fun k => ofInt_congruent_iff.1 ?_⟩, fun k => ?_⟩
  · exact ((close (k + 1)).symm.weaken (.power_of_modulus k.le_succ)).trans
      ((step k).trans (close k))
  · exact (limit_congruent _ k).trans (close k).symm

end Padic

end Galwalk
