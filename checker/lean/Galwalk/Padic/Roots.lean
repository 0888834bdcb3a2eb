import Galwalk.Algebra.Derivative
import Galwalk.Algebra.Independence
import Galwalk.Padic.Hensel

/-!
# Hensel's lemma for polynomials and fractions
-/

namespace Galwalk

variable {p : Prime} {m : Padic p} {w base : Point (Padic p)}

theorem Polynomial.hasSlope (a : Polynomial) (near : w.Congruent m base) (v : Variable) :
    HasSlope m (fun z => a.eval (w.set v z)) (base v) ((a.derivative v).eval base) :=
  fun _ _ near_x near_y => by simpa using a.secant (near.set_left near_x) near_y

theorem Polynomial.hasSlopes (a : Polynomial) (near : w.Congruent m base) (u v : Padic p) :
    HasSlopes m (fun x y => a.eval (w.withPair x y)) u v
      ((a.derivative .X).eval (base.withPair u v))
      ((a.derivative .Y).eval (base.withPair u v)) := by
  intro x y x' y' near_x near_y near_x' near_y'
  obtain ⟨along_x, slope_x, first⟩ := a.secant (v := .X) (near.withPair near_x near_y) near_x'
  obtain ⟨along_y, slope_y, second⟩ := a.secant (v := .Y) (near.withPair near_x' near_y) near_y'
  simp at first second
  exact ⟨along_x, along_y, slope_x, slope_y, by simp only [second, first]⟩

theorem Fraction.hasSlope_change (a : Fraction) {v : Variable} {z : Padic p}
    (near : (w.set v z).Congruent m base) :
    HasSlope m (a.change w v) (base v)
      ((a.num.derivative v).eval base * a.den.eval w -
        a.num.eval w * (a.den.derivative v).eval base) := by
  intro x y near_x near_y
  obtain ⟨above, slope_num, num⟩ := a.num.hasSlope near v x y near_x near_y
  obtain ⟨below, slope_den, den⟩ := a.den.hasSlope near v x y near_x near_y
  simp only [Point.set_set] at num den
  exact ⟨_, (slope_num.mul (.refl _)).sub ((Congruent.refl _).mul slope_den), by
    rw [Fraction.change, Fraction.change, num, den]; grind only⟩

/-- Where its derivative is a unit, a fraction takes each value at most once. -/
theorem Fraction.eq_of_change_eq_zero (a : Fraction) (modulus : IsModulus m) {v : Variable}
    (near : w.Congruent m base) (simple : IsUnit ((a.slope v).eval base)) {z : Padic p}
    (value : z ≡ base v [mod m]) (unchanged : a.change w v z = 0) : z = w v := by
  refine (a.hasSlope_change (near.set_left value)).injective modulus ?_ (near v) value ?_
  · refine modulus.isUnit ?_ simple
    simpa [slope] using ((Congruent.refl _).mul (near.eval _)).sub ((near.eval _).mul (.refl _))
  · rw [unchanged, change, Point.set_self]
    grind only

/-- If a fraction has congruent values at two points, and its derivative is a unit at the second,
then it takes the first value exactly near the second point. -/
theorem Fraction.exists_change_eq_zero (a : Fraction) (modulus : IsModulus m) {v : Variable}
    {target : Padic p} (near : w.Congruent m base) (same : a.change base v target ≡ 0 [mod m])
    (finite : IsUnit (a.den.eval base)) (simple : IsUnit ((a.slope v).eval (base.set v target))) :
    ∃ z, z ≡ target [mod m] ∧ a.change w v z = 0 := by
  have there := near.set v (.refl target)
  have secants := a.hasSlope_change there
  rw [Point.set_same] at secants
  refine secants.exists_root modulus ?_
    ((((there.eval _).mul (near.eval _)).sub ((near.eval _).mul (there.eval _))).trans same)
  refine modulus.isUnit
    (((Congruent.refl _).mul (near.eval _)).sub ((near.eval _).mul (.refl _))) ?_
  -- Times the denominator at the second point, that slope is congruent to a product of units.
  refine (isUnit_mul_iff (b := a.den.eval (base.set v target))).1
    (modulus.isUnit ?_ (finite.mul simple)) |>.1
  obtain ⟨k, same⟩ := same
  simp only [change] at same
  exact ⟨k * (a.den.derivative v).eval (base.set v target), by simp [slope]; grind only⟩

end Galwalk
