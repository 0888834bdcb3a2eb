/-!
# Rings

The rings and fields are those of Lean's own tactic `grind`, which can therefore prove their
identities. This file adds integers, homomorphisms and domains.
-/

namespace Galwalk

export Lean.Grind (CommRing Field)

variable {R R' : Type} [CommRing R] [CommRing R']

/-- The image of an integer in a ring. -/
def ofInt (n : Int) : R := Lean.Grind.Ring.intCast.intCast n

@[simp] theorem ofInt_int (n : Int) : (ofInt n : Int) = n := rfl
@[simp] theorem ofInt_zero : (ofInt 0 : R) = 0 := Lean.Grind.Ring.intCast_zero
@[simp] theorem ofInt_one : (ofInt 1 : R) = 1 := Lean.Grind.Ring.intCast_one

@[simp] theorem ofInt_neg (a : Int) : (ofInt (-a) : R) = -ofInt a :=
  Lean.Grind.Ring.intCast_neg a

@[simp] theorem ofInt_add (a b : Int) : (ofInt (a + b) : R) = ofInt a + ofInt b :=
  Lean.Grind.Ring.intCast_add a b

@[simp] theorem ofInt_sub (a b : Int) : (ofInt (a - b) : R) = ofInt a - ofInt b :=
  Lean.Grind.Ring.intCast_sub a b

@[simp] theorem ofInt_mul (a b : Int) : (ofInt (a * b) : R) = ofInt a * ofInt b :=
  Lean.Grind.Ring.intCast_mul a b

@[simp] theorem ofInt_pow (a : Int) (n : Nat) : (ofInt (a ^ n) : R) = ofInt a ^ n :=
  Lean.Grind.Ring.intCast_pow a n

theorem pow_zero (a : R) : a ^ 0 = 1 := Lean.Grind.Semiring.pow_zero a

theorem pow_succ (a : R) (n : Nat) : a ^ (n + 1) = a ^ n * a := Lean.Grind.Semiring.pow_succ a n

theorem pow_add (a : R) (m n : Nat) : a ^ (m + n) = a ^ m * a ^ n :=
  Lean.Grind.Semiring.pow_add a m n

theorem mul_pow (a b : R) (n : Nat) : (a * b) ^ n = a ^ n * b ^ n :=
  Lean.Grind.CommSemiring.mul_pow a b n

theorem one_pow (n : Nat) : (1 : R) ^ n = 1 := Lean.Grind.Semiring.one_pow n

theorem pow_mul (a : R) (m n : Nat) : a ^ (m * n) = (a ^ m) ^ n := by
  induction n with
  | zero => rw [Nat.mul_zero, pow_zero, pow_zero]
  | succ n ih => rw [Nat.mul_succ, pow_add, pow_succ, ih]

/-- A homomorphism of rings. -/
structure IsHom (f : R → R') : Prop where
  map_add : ∀ a b, f (a + b) = f a + f b
  map_mul : ∀ a b, f (a * b) = f a * f b
  map_ofInt : ∀ n, f (ofInt n) = ofInt n

namespace IsHom

variable {f : R → R'} (hom : IsHom f)
include hom

theorem map_zero : f 0 = 0 := by simpa using hom.map_ofInt 0

theorem map_one : f 1 = 1 := by simpa using hom.map_ofInt 1

theorem map_sub (a b : R) : f (a - b) = f a - f b := by
  have sum := hom.map_add (a - b) b
  rw [show a - b + b = a by grind] at sum
  grind

theorem map_pow (a : R) (n : Nat) : f (a ^ n) = f a ^ n := by
  induction n with
  | zero => rw [pow_zero, pow_zero, hom.map_one]
  | succ n ih => rw [pow_succ, pow_succ, hom.map_mul, ih]

end IsHom

theorem isHom_ofInt : IsHom (ofInt : Int → R) := ⟨ofInt_add, ofInt_mul, fun _ => rfl⟩

/-- An integral domain of characteristic zero. -/
class Domain (R : Type) [CommRing R] : Prop where
  mul_ne_zero {a b : R} : a ≠ 0 → b ≠ 0 → a * b ≠ 0
  ofInt_ne_zero {n : Int} : n ≠ 0 → (ofInt n : R) ≠ 0

export Domain (mul_ne_zero ofInt_ne_zero)

instance : Domain Int := ⟨Int.mul_ne_zero, id⟩

instance : Domain Rat where
  mul_ne_zero := by grind
  ofInt_ne_zero nonzero zero := nonzero (Rat.intCast_eq_zero_iff.1 zero)

variable [Domain R] {a b c : R}

theorem one_ne_zero : (1 : R) ≠ 0 := by simpa using ofInt_ne_zero (R := R) Int.one_ne_zero

theorem pow_ne_zero (nonzero : a ≠ 0) (n : Nat) : a ^ n ≠ 0 := by
  induction n with
  | zero => exact pow_zero a ▸ one_ne_zero
  | succ n ih => exact pow_succ a n ▸ mul_ne_zero ih nonzero

theorem mul_ne_zero_iff : a * b ≠ 0 ↔ a ≠ 0 ∧ b ≠ 0 :=
  ⟨by grind, fun ⟨left, right⟩ => mul_ne_zero left right⟩

theorem eq_zero_of_mul (nonzero : a ≠ 0) (zero : a * b = 0) : b = 0 :=
  Classical.byContradiction fun other => mul_ne_zero nonzero other zero

theorem cancel_left (nonzero : a ≠ 0) (equal : a * b = a * c) : b = c := by
  have : b - c = 0 := eq_zero_of_mul nonzero (by grind)
  grind

theorem ofInt_injective {m n : Int} (equal : (ofInt m : R) = ofInt n) : m = n :=
  Classical.byContradiction fun different =>
    ofInt_ne_zero (R := R) (n := m - n) (by omega) (by rw [ofInt_sub, equal]; grind)

end Galwalk
