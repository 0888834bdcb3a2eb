import Galwalk.Algebra.RingLaws

/-!
# The field of quotients of a domain
-/

namespace Galwalk

variable {R : Type} [CommRing R] [Domain R]

namespace Quotients

/-- A numerator and a denominator. -/
structure Pair (R : Type) [CommRing R] where
  num : R
  den : R
  nonzero : den ≠ 0

instance Pair.sameValue : Setoid (Pair R) where
  r a b := a.num * b.den = b.num * a.den
  iseqv := ⟨fun _ => rfl, Eq.symm, fun {_ b _} _ _ => cancel_left b.nonzero (by grind only)⟩

theorem Pair.equiv_iff {a b : Pair R} : a ≈ b ↔ a.num * b.den = b.num * a.den := .rfl

/-- The sum, over the product of the denominators. -/
def Pair.add (a b : Pair R) : Pair R :=
  ⟨a.num * b.den + b.num * a.den, a.den * b.den, mul_ne_zero a.nonzero b.nonzero⟩

/-- The product. -/
def Pair.mul (a b : Pair R) : Pair R :=
  ⟨a.num * b.num, a.den * b.den, mul_ne_zero a.nonzero b.nonzero⟩

/-- An element of the domain, over 1. -/
def Pair.whole (a : R) : Pair R := ⟨a, 1, one_ne_zero⟩

end Quotients

open Quotients

/-- The field of quotients of `R`. -/
def Quotients (R : Type) [CommRing R] [Domain R] : Type := Quotient (Pair.sameValue (R := R))

/-- An element of a domain, in its field of quotients. -/
def embed (a : R) : Quotients R := .mk _ (.whole a)

/-- Proves a law of quotients by clearing the denominators. -/
local macro "cross_multiply" : tactic => `(tactic|
  (apply Quotient.sound
   simp only [Pair.equiv_iff, Pair.add, Pair.mul, Pair.whole, ofInt_add, ofInt_mul, ofInt_zero,
     ofInt_one] at *
   grind only))

/-- Quotients form a ring. -/
def Quotients.laws : RingLaws (Quotients R) where
  add := Quotient.lift₂ (fun a b => .mk _ (a.add b)) (by intros; cross_multiply)
  mul := Quotient.lift₂ (fun a b => .mk _ (a.mul b)) (by intros; cross_multiply)
  cast n := embed (ofInt n)
  add_comm := by rintro ⟨a⟩ ⟨b⟩; cross_multiply
  add_assoc := by rintro ⟨a⟩ ⟨b⟩ ⟨c⟩; cross_multiply
  mul_comm := by rintro ⟨a⟩ ⟨b⟩; cross_multiply
  mul_assoc := by rintro ⟨a⟩ ⟨b⟩ ⟨c⟩; cross_multiply
  mul_add := by rintro ⟨a⟩ ⟨b⟩ ⟨c⟩; cross_multiply
  add_zero := by rintro ⟨a⟩; cross_multiply
  mul_zero := by rintro ⟨a⟩; cross_multiply
  mul_one := by rintro ⟨a⟩; cross_multiply
  cast_add _ _ := by cross_multiply
  cast_mul _ _ := by cross_multiply

theorem embed_injective {a b : R} (equal : embed a = embed b) : a = b := by
  have cross : a * 1 = b * 1 := Quotient.exact equal
  grind only

theorem Quotients.exists_inverse (a : Quotients R) (nonzero : a ≠ laws.cast 0) :
    ∃ b, laws.mul a b = laws.cast 1 := by
  obtain ⟨a⟩ := a
  refine ⟨.mk _ ⟨a.den, a.num, fun zero => nonzero ?_⟩, ?_⟩ <;> cross_multiply

open Classical in
/-- The inverse, which is 0 for 0. -/
noncomputable def Quotients.inverse (a : Quotients R) : Quotients R :=
  if zero : a = laws.cast 0 then a else (a.exists_inverse zero).choose

noncomputable instance : Field (Quotients R) :=
  letI ring : CommRing (Quotients R) := laws.toCommRing
  have inverse_zero : inverse (0 : Quotients R) = 0 := dif_pos rfl
  have mul_inverse {a : Quotients R} (nonzero : a ≠ 0) : a * a.inverse = 1 := by
    rw [inverse, dif_neg (show a ≠ laws.cast 0 from nonzero)]
    exact (a.exists_inverse nonzero).choose_spec
  have zero_ne_one : (0 : Quotients R) ≠ 1 := fun equal =>
    absurd (ofInt_injective (embed_injective equal)) (by decide)
  have inverse_inverse (a : Quotients R) : a.inverse.inverse = a := by
    have first := @mul_inverse a
    have second := @mul_inverse a.inverse
    by_cases a = 0 <;> by_cases a.inverse = 0 <;> grind only
  have inverse_one : inverse (1 : Quotients R) = 1 := by grind only [mul_inverse zero_ne_one.symm]
  { ring with
    inv := inverse
    div a b := a * b.inverse
    zpow := ⟨fun | a, .ofNat n => a ^ n | a, .negSucc n => (a ^ (n + 1)).inverse⟩
    div_eq_mul_inv _ _ := rfl
    zero_ne_one
    inv_zero := inverse_zero
    mul_inv_cancel := mul_inverse
    zpow_zero _ := rfl
    zpow_succ _ _ := rfl
    zpow_neg
      | _, 0 => inverse_one.symm
      | _, .ofNat (_ + 1) => rfl
      | _, .negSucc _ => (inverse_inverse _).symm }

theorem isHom_embed : IsHom (embed : R → Quotients R) where
  map_add _ _ := by cross_multiply
  map_mul _ _ := by cross_multiply
  map_ofInt _ := rfl

theorem embed_eq_zero {a : R} : embed a = 0 ↔ a = 0 :=
  isHom_embed.map_zero (R := R) ▸ ⟨embed_injective, congrArg embed⟩

instance : Domain (Quotients R) where
  mul_ne_zero := by grind
  ofInt_ne_zero nonzero := mt embed_eq_zero.1 (ofInt_ne_zero nonzero)

end Galwalk
