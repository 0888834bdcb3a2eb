import Galwalk.Algebra.Ring

/-!
# Making a ring

Lean's class of rings also has numerals, powers and multiples. They follow from the usual laws.
-/

namespace Galwalk

/-- The operations and the laws of a commutative ring, with the image of each integer. -/
structure RingLaws (R : Type) where
  add : R → R → R
  mul : R → R → R
  cast : Int → R
  add_comm : ∀ a b, add a b = add b a
  add_assoc : ∀ a b c, add (add a b) c = add a (add b c)
  mul_comm : ∀ a b, mul a b = mul b a
  mul_assoc : ∀ a b c, mul (mul a b) c = mul a (mul b c)
  mul_add : ∀ a b c, mul a (add b c) = add (mul a b) (mul a c)
  add_zero : ∀ a, add a (cast 0) = a
  mul_zero : ∀ a, mul a (cast 0) = cast 0
  mul_one : ∀ a, mul a (cast 1) = a
  cast_add : ∀ m n, cast (m + n) = add (cast m) (cast n)
  cast_mul : ∀ m n, cast (m * n) = mul (cast m) (cast n)

/-- The ring with these operations. -/
@[instance_reducible]
def RingLaws.toCommRing {R : Type} (laws : RingLaws R) : CommRing R where
  add := laws.add
  mul := laws.mul
  neg := laws.mul (laws.cast (-1))
  sub a b := laws.add a (laws.mul (laws.cast (-1)) b)
  natCast := ⟨fun n => laws.cast n⟩
  intCast := ⟨laws.cast⟩
  ofNat n := ⟨laws.cast n⟩
  nsmul := ⟨fun n => laws.mul (laws.cast n)⟩
  zsmul := ⟨fun n => laws.mul (laws.cast n)⟩
  npow := ⟨fun a n => n.repeat (laws.mul · a) (laws.cast 1)⟩
  add_zero := laws.add_zero
  add_comm := laws.add_comm
  add_assoc := laws.add_assoc
  mul_comm := laws.mul_comm
  mul_assoc := laws.mul_assoc
  mul_one := laws.mul_one
  one_mul a := (laws.mul_comm _ a).trans (laws.mul_one a)
  left_distrib := laws.mul_add
  right_distrib a b c := by
    show laws.mul (laws.add a b) c = laws.add (laws.mul a c) (laws.mul b c)
    simp only [laws.mul_comm _ c, laws.mul_add]
  mul_zero := laws.mul_zero
  zero_mul a := (laws.mul_comm _ a).trans (laws.mul_zero a)
  pow_zero _ := rfl
  pow_succ _ _ := rfl
  ofNat_succ n := laws.cast_add n 1
  sub_eq_add_neg _ _ := rfl
  neg_add_cancel a := by
    have sum := laws.mul_add a (laws.cast (-1)) (laws.cast 1)
    rw [← laws.cast_add, laws.mul_one, laws.mul_comm a (laws.cast (-1))] at sum
    exact sum.symm.trans (laws.mul_zero a)
  neg_zsmul n a := by
    show laws.mul (laws.cast (-n)) a = laws.mul (laws.cast (-1)) (laws.mul (laws.cast n) a)
    rw [← laws.mul_assoc, ← laws.cast_mul, Int.neg_one_mul]
  intCast_neg n := by
    show laws.cast (-n) = laws.mul (laws.cast (-1)) (laws.cast n)
    rw [← laws.cast_mul, Int.neg_one_mul]

end Galwalk
