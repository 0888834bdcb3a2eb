import Galwalk.Curve.Arcs
import Galwalk.Curve.Telescoping
import Galwalk.Padic.Roots
import Galwalk.Padic.Torsion

/-!
# The orbit near a critical point of S

Near a critical point, one involution keeps Y and S, and another keeps X and S. To the first order
their composite is a linear map, the Jacobian. S may be zero at the point, so t need not be a p-adic
integer. It plays no part until a pair is put on the curve.
-/

namespace Galwalk

variable {p : Prime} {S : Fraction} {c w : Point (Padic p)} {s : Padic p}

/-- At a critical point, a second derivative of S times the square of its denominator. -/
abbrev Fraction.hessian (S : Fraction) (u v : Variable) : Polynomial := (S.slope u).derivative v

/-- The map that takes δx to −δx − α·δy, and then δy to −δy − β·δx. -/
def jacobian {R : Type} [CommRing R] (α β : R) : Matrix R := ⟨-1, -α, β, α * β - 1⟩

/-- Near a critical point, S takes each value a second time as the variable `v` moves. -/
theorem Fraction.exists_involution (modulus : IsModulus s) (near : w.Congruent s c) {v : Variable}
    (unit : IsUnit ((S.hessian v v).eval c)) {gradient step : Padic p}
    (first_order : (S.slope v).eval w = s * gradient)
    (newton : step * (S.hessian v v).eval c ≡ 2 * gradient [mod s]) :
    ∃ z, S.change w v z = 0 ∧ z ≡ w v - s * step [mod s * s] := by
  obtain ⟨f, polynomial_f, second_f, num⟩ := S.num.taylor w v
  obtain ⟨g, polynomial_g, second_g, den⟩ := S.den.taylor w v
  obtain ⟨rest, polynomial, second, change⟩ : ∃ rest, IsPolynomial rest ∧
      2 * rest (w v) = (S.hessian v v).eval w ∧
      ∀ z, S.change w v z = (z - w v) * ((S.slope v).eval w + (z - w v) * rest z) := by
    refine ⟨fun z => f z * S.den.eval w - S.num.eval w * g z,
      .sub (polynomial_f.mul (.const _)) (.mul (.const _) polynomial_g), ?_, fun z => ?_⟩
    · simp [hessian, slope, ← second_f, ← second_g]
      grind only
    · simp [change, slope, num z, den z]
      grind only
  have twice {z : Padic p} (close : z ≡ w v [mod s]) :
      2 * rest z ≡ (S.hessian v v).eval c [mod s] :=
    ((Congruent.refl 2).mul (close.polynomial polynomial)).trans (second ▸ near.eval _)
  have secants : HasSlope s (fun z => s * gradient + (z - w v) * rest z) (w v) (rest (w v)) := by
    intro x y ⟨k, near_x⟩ near_y
    obtain ⟨quotient, -, division⟩ := polynomial.factor x
    exact ⟨rest y + s * (k * quotient y), .trans ⟨_, rfl⟩ (near_y.polynomial polynomial),
      by simp only [division y]; grind only⟩
  obtain ⟨z, close, root⟩ := secants.exists_root modulus
    (isUnit_mul_iff.1 (modulus.isUnit (twice (.refl _)) unit)).2 ⟨gradient, by grind only⟩
  refine ⟨z, by rw [change, first_order, root]; grind only, ?_⟩
  obtain ⟨⟨i, curvature⟩, j, newton⟩ := And.intro (twice close) newton
  obtain ⟨δ, moved⟩ := close
  have balance : gradient + δ * rest z = 0 := eq_zero_of_mul modulus.nonzero (by grind only)
  obtain ⟨e, opposite⟩ : δ ≡ -step [mod s] := unit.cancel ⟨j - δ * i, by grind only⟩
  exact ⟨e, by grind only⟩

/-- A critical point of S at which both involutions exist, with the entries of their Jacobian. -/
structure IsCriticalPoint (S : Fraction) (c : Point (Padic p)) (α β : Padic p) : Prop where
  slope_X : (S.slope .X).eval c = 0
  slope_Y : (S.slope .Y).eval c = 0
  den : IsUnit (S.den.eval c)
  involution_X : IsUnit ((S.hessian .X .X).eval c)
  involution_Y : IsUnit ((S.hessian .Y .Y).eval c)
  α_eq : α * (S.hessian .X .X).eval c = 2 * (S.hessian .X .Y).eval c
  β_eq : β * (S.hessian .Y .Y).eval c = 2 * (S.hessian .Y .X).eval c

/-- The point c + s·(u,v). -/
abbrev Point.displaced (c : Point (Padic p)) (s u v : Padic p) : Point (Padic p) :=
  c.withPair (c .X + s * u) (c .Y + s * v)

theorem Point.displaced_congruent (c : Point (Padic p)) (s u v : Padic p) :
    (c.displaced s u v).Congruent s c := by
  simpa using (Point.Congruent.refl (m := s) c).withPair (a := c .X + s * u) (b := c .X)
    (c := c .Y + s * v) (d := c .Y) ⟨_, rfl⟩ ⟨_, rfl⟩

theorem Polynomial.first_order {a : Polynomial} (zero : a.eval c = 0) (s u v : Padic p) :
    ∃ value, a.eval (c.displaced s u v) = s * value ∧
      value ≡ u * (a.derivative .X).eval c + v * (a.derivative .Y).eval c [mod s] := by
  have secants := a.hasSlopes (m := s) (.refl c) (c .X) (c .Y)
  obtain ⟨along_x, along_y, slope_x, slope_y, secant⟩ :=
    secants _ _ (c .X + s * u) (c .Y + s * v) (.refl _) (.refl _) ⟨_, rfl⟩ ⟨_, rfl⟩
  simp only [Point.withPair_self, zero] at slope_x slope_y secant
  refine ⟨_, ?_, ((Congruent.refl u).mul slope_x).add ((Congruent.refl v).mul slope_y)⟩
  rw [secant]
  grind only

/-- The pair of `w` lies on the curve for this value of t. -/
def OnLevel (S : Fraction) (t : Quotients (Padic p)) (w : Point (Padic p)) : Prop :=
  OnCurve S (Point.set (embed ∘ w) .t t)

variable {t : Quotients (Padic p)}

theorem onLevel_iff (model : IsModel S) : OnLevel S t w ↔
    embed (S.den.eval w) - t * embed (S.num.eval w) = 0 ∧ embed (S.den.eval w) ≠ 0 := by
  have num := Polynomial.eval_set (Fraction.lacks_num model.lacks_t) (embed ∘ w) t
  have den := Polynomial.eval_set (Fraction.lacks_den model.lacks_t) (embed ∘ w) t
  rw [← Polynomial.eval_embed, ← Polynomial.eval_embed, ← num, ← den]
  constructor <;> intro ⟨zero, nonzero⟩ <;>
    exact ⟨by simpa [kernelPolynomial] using zero, nonzero⟩

theorem OnLevel.move (level : OnLevel S t w) (model : IsModel S) {v : Variable} {z : Padic p}
    (unchanged : S.change w v z = 0) (den : S.den.eval (w.set v z) ≠ 0) :
    OnLevel S t (w.set v z) := by
  rw [onLevel_iff model] at level ⊢
  rw [← embed_eq_zero, Fraction.change] at unchanged
  simp only [isHom_embed.map_sub, isHom_embed.map_mul] at unchanged
  exact ⟨eq_zero_of_mul level.2 (by grind only), mt embed_eq_zero.1 den⟩

namespace IsCriticalPoint

variable {α β u v : Padic p} (critical : IsCriticalPoint S c α β) (model : IsModel S)
include critical model

omit model in
theorem den_ne_zero (modulus : IsModulus s) (u v : Padic p) : S.den.eval (c.displaced s u v) ≠ 0 :=
  (modulus.isUnit ((c.displaced_congruent s u v).eval _) critical.den).ne_zero

/-- The involution that keeps Y. -/
theorem move_X (modulus : IsModulus s) (level : OnLevel S t (c.displaced s u v)) :
    ∃ u', u' ≡ -u - α * v [mod s] ∧ OnLevel S t (c.displaced s u' v) := by
  obtain ⟨gradient, first_order, i, linear⟩ := Polynomial.first_order critical.slope_X s u v
  obtain ⟨x, unchanged, e, moved⟩ := S.exists_involution modulus (c.displaced_congruent s u v)
    critical.involution_X (step := 2 * u + α * v) first_order
    ⟨-2 * i, by have := critical.α_eq; grind only⟩
  obtain rfl : x = c .X + s * (-u - α * v + s * e) := by grind only [Point.withPair_X]
  refine ⟨_, ⟨e, rfl⟩, ?_⟩
  simpa using level.move model unchanged (by simpa using critical.den_ne_zero modulus _ v)

/-- The involution that keeps X. -/
theorem move_Y (modulus : IsModulus s) (level : OnLevel S t (c.displaced s u v)) :
    ∃ v', v' ≡ -v - β * u [mod s] ∧ OnLevel S t (c.displaced s u v') := by
  obtain ⟨gradient, first_order, i, linear⟩ := Polynomial.first_order critical.slope_Y s u v
  obtain ⟨y, unchanged, e, moved⟩ := S.exists_involution modulus (c.displaced_congruent s u v)
    critical.involution_Y (step := 2 * v + β * u) first_order
    ⟨-2 * i, by have := critical.β_eq; grind only⟩
  obtain rfl : y = c .Y + s * (-v - β * u + s * e) := by grind only [Point.withPair_Y]
  refine ⟨_, ⟨e, rfl⟩, ?_⟩
  simpa using level.move model unchanged (by simpa using critical.den_ne_zero modulus u _)

/-- After n rounds of the two, the orbit has the pair that the n-th power of the Jacobian gives. -/
theorem rounds (modulus : IsModulus s) (level : OnLevel S t (c.displaced s u v)) (n : Nat) :
    ∃ u' v', OnLevel S t (c.displaced s u' v') ∧
      InOrbit S (Point.set (embed ∘ c) .t t) (embed (c .X + s * u)) (embed (c .X + s * u')) ∧
      u' ≡ ((jacobian α β).pow n).first u v [mod s] ∧
      v' ≡ ((jacobian α β).pow n).second u v [mod s] := by
  induction n with
  | zero =>
    refine ⟨u, v, level, .refl, .of_eq ?_, .of_eq ?_⟩
    all_goals grind only [Matrix.pow, Matrix.scalar, Matrix.first, Matrix.second]
  | succ n ih =>
    obtain ⟨u₁, v₁, before, orbit, ⟨i, near_u⟩, j, near_v⟩ := ih
    obtain ⟨u₂, ⟨k, step_u⟩, half⟩ := critical.move_X model modulus before
    obtain ⟨v₂, ⟨l, step_v⟩, after⟩ := critical.move_Y model modulus half
    refine ⟨u₂, v₂, after, orbit.hop (y := embed (c .Y + s * v₁)) ?_, ?_⟩
    · constructor <;> rwa [Point.set_t_withPair, ← Point.comp_withPair]
    rw [Matrix.pow]
    generalize (jacobian α β).pow n = M at near_u near_v
    simp only [Matrix.first, Matrix.second, Matrix.mul, jacobian] at near_u near_v ⊢
    exact ⟨⟨k - i - α * j, by grind only⟩, l - j - β * (k - i - α * j), by grind only⟩

/-- There are no invariants if the Jacobian wanders. The point `w` has independent coordinates, and
the same parameters as the critical point. -/
theorem hasNoInvariants (independent : IndependentExcept .t (embed ∘ w))
    (same : c = w.withPair (c .X) (c .Y)) (wanders : (jacobian α β).Wanders) :
    HasNoInvariants S := by
  obtain ⟨e, u, v, distinct⟩ := wanders
  refine model.hasNoInvariants_of_arcs (c .X) _ distinct fun s modulus => ?_
  -- Choose a generic start that is c + s·(u,v) to the first order.
  have square := modulus.mul modulus.nonzero
  obtain ⟨x, ⟨i, near_x⟩, independent⟩ := independent.exists_near square .X (c .X + s * u)
  obtain ⟨y, ⟨j, near_y⟩, independent⟩ := independent.exists_near square .Y (c .Y + s * v)
  have start : (w.set .X x).set .Y y = c.displaced s (u + s * i) (v + s * j) := by
    rw [Point.displaced, show c .X + s * (u + s * i) = x by grind only,
      show c .Y + s * (v + s * j) = y by grind only, same, Point.withPair_withPair, Point.withPair]
  have generic := model.generic (start ▸ independent)
  generalize (S.eval (embed ∘ c.displaced s (u + s * i) (v + s * j)))⁻¹ = t at generic
  refine ⟨Point.set (embed ∘ c) .t t, embed (c .X + s * (u + s * i)), ?_, fun k => ?_⟩
  · rw [Point.comp_withPair, ← Point.set_t_withPair] at generic
    exact generic.isGenericLeft
  · obtain ⟨u', -, -, orbit, ⟨l, near⟩, -⟩ := critical.rounds model modulus generic.onCurve (e * k)
    generalize (jacobian α β).pow (e * k) = M at near
    exact ⟨_, orbit, l + M.first i j, by simp only [near, Matrix.first]; grind only⟩

end IsCriticalPoint

end Galwalk
