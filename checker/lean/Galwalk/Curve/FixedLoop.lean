import Galwalk.Curve.Arcs
import Galwalk.Curve.Lifting
import Galwalk.Padic.Pole

/-!
# A closed path whose multiplier is no root of unity

Such a path need not be generic, so F may have a pole on it. But the generic path from c + s ends at
c + μ·s, where c is the start of the closed path and μ is nearly its multiplier.
-/

namespace Galwalk

variable {p : Prime} {S H : Fraction} {w : Point (Padic p)} {loop : Path (Padic p)}
    {multiplier : Padic p}

/-- The return map has a fixed point, if its derivative is not 1 modulo p. -/
theorem Path.IsUnramified.exists_closed {m : Padic p} {base : Point (Padic p)}
    (unramified : loop.IsUnramified S m base) (modulus : IsModulus m) (near : w.Congruent m base)
    (closed : loop.last = loop.start)
    (isolated : IsUnit (loop.multiplierNum S base - loop.multiplierDen S base)) :
    ∃ lift : Path (Padic p), lift.Congruent m loop ∧ lift.OnCurve S w ∧ lift.last = lift.start := by
  obtain ⟨lift, lifts⟩ : ∃ lift : Padic p → Path (Padic p), ∀ x, x ≡ loop.start [mod m] →
      (lift x).start = x ∧ (lift x).Congruent m loop ∧ (lift x).OnCurve S w := by
    refine (Classical.skolem (p := fun x (lift : Path _) => _ → lift.start = x ∧
      lift.Congruent m loop ∧ lift.OnCurve S w)).1 fun x => ?_
    by_cases start : x ≡ loop.start [mod m]
    · exact (unramified.exists_lift modulus near start).imp fun _ found _ => found
    · exact ⟨loop, (absurd · start)⟩
  obtain ⟨inverse, product⟩ := unramified.isUnit_multiplier.2
  have secants : HasSlope m (fun x => (lift x).last - x) loop.start
      ((loop.multiplierNum S base - loop.multiplierDen S base) * inverse) := by
    intro x y near_x near_y
    obtain ⟨start_x, same_x, curve_x⟩ := lifts x near_x
    obtain ⟨start_y, same_y, curve_y⟩ := lifts y near_y
    obtain ⟨slope, ⟨k, rate⟩, ends⟩ := unramified.secant modulus near same_x same_y curve_x curve_y
    exact ⟨slope - 1, ⟨k * inverse, by grind only⟩, by grind only⟩
  obtain ⟨c, near_c, fixed⟩ := secants.exists_root modulus
    (isolated.mul ⟨loop.multiplierDen S base, by grind only⟩)
    (((lifts _ (.refl _)).2.1.last.sub (.refl _)).trans (.of_eq (by grind only)))
  obtain ⟨start, same, onCurve⟩ := lifts c near_c
  exact ⟨lift c, same, onCurve, by grind only⟩

/-- A closed path of the curve, for independent t and parameters, with a multiplier of infinite
order. -/
structure IsFixedLoop (S : Fraction) (w : Point (Padic p)) (loop : Path (Padic p))
    (multiplier : Padic p) : Prop where
  independent : IndependentExcept .Y (embed ∘ w)
  closed : loop.last = loop.start
  onCurve : loop.OnCurve S w
  unramified : ∀ s, loop.IsUnramified S s w
  multiplier_eq : multiplier * loop.multiplierDen S w = loop.multiplierNum S w
  no_root : ∀ n : Nat, 0 < n → multiplier ^ n ≠ 1

namespace IsFixedLoop

variable (fixed : IsFixedLoop S w loop multiplier)
include fixed

theorem isUnit : IsUnit multiplier :=
  (isUnit_mul_iff.1 (fixed.multiplier_eq ▸ (fixed.unramified 0).isUnit_multiplier.1)).1

theorem exists_generic {s : Padic p} (modulus : IsModulus s) (target : Padic p) :
    ∃ x, x ≡ target [mod s] ∧ IsGenericLeft (embed ∘ w) (embed x) := by
  simpa only [Point.comp_set] using fixed.independent.exists_near modulus .X target

theorem exists_path {s x : Padic p} (modulus : IsModulus s) (near : x ≡ loop.start [mod s]) :
    ∃ (path : Path (Padic p)) (μ : Padic p),
      path.start = x ∧ path.Congruent s loop ∧ path.OnCurve S w ∧
      μ ≡ multiplier [mod s] ∧ path.last = loop.start + (x - loop.start) * μ := by
  have unramified := fixed.unramified s
  obtain ⟨path, start, same, onCurve⟩ := unramified.exists_lift modulus (.refl w) near
  obtain ⟨μ, rate, ends⟩ :=
    unramified.secant modulus (.refl w) (.refl loop) same fixed.onCurve onCurve
  rw [← fixed.multiplier_eq] at rate
  rw [fixed.closed, start] at ends
  exact ⟨path, μ, start, same, onCurve, unramified.isUnit_multiplier.2.cancel rate, ends⟩

theorem powers_distinct (k l : Nat) (lt : k < l) : multiplier ^ k ≠ multiplier ^ l := by
  obtain ⟨n, rfl⟩ := Nat.exists_eq_add_of_lt lt
  rw [Nat.add_assoc, pow_add]
  exact fun equal => fixed.no_root (n + 1) n.succ_pos
    (cancel_left (pow_ne_zero fixed.isUnit.ne_zero k) (by grind only))

/-- Each round multiplies the distance from the closed path by the multiplier. -/
theorem hasNoInvariants (model : IsModel S) : HasNoInvariants S := by
  refine model.hasNoInvariants_of_arcs loop.start _ fixed.powers_distinct fun s modulus => ?_
  obtain ⟨x, near, generic⟩ :=
    fixed.exists_generic (modulus.mul modulus.nonzero) (loop.start + s * multiplier ^ 0)
  refine ⟨_, _, generic, fun k => ?_⟩
  induction k with
  | zero => exact ⟨x, .refl, near⟩
  | succ k ih =>
    obtain ⟨left, orbit, e, position⟩ := ih
    obtain ⟨path, μ, rfl, -, onCurve, ⟨f, rate⟩, ends⟩ :=
      fixed.exists_path (x := left) modulus ⟨multiplier ^ k + s * e, by grind only⟩
    refine ⟨path.last, onCurve.inOrbit orbit, multiplier ^ k * f + e * μ, ?_⟩
    rw [pow_succ]
    grind only

/-- If H decoupled, its sum along the path from c + s would be F(c + s) − F(c + μ·s). -/
theorem not_isDecoupling (den : loop.sumDen w H ≠ 0) (num : loop.sumNum w H ≠ 0) (F G : Fraction) :
    ¬ IsDecoupling S H F G := fun decoupling => by
  have ⟨_, somewhere⟩ := decoupling.identity.right_regular.exists_defined
  have cleared {x : Padic p} (generic : IsGenericLeft (embed ∘ w) (embed x)) :
      embed (F.den.eval (w.set .X x)) ≠ 0 ∧
        embed (F.num.eval (w.set .X x)) = F.leftValue w x * embed (F.den.eval (w.set .X x)) := by
    simpa only [← Polynomial.eval_embed, Point.comp_set, Fraction.leftValue] using
      (generic.defined decoupling.F_lacks_Y somewhere.1).cleared
  have shifted (a : Polynomial) : IsPolynomial fun s => a.eval (w.set .X (loop.start + s)) :=
    (a.isPolynomial w .X).comp (.add (.const _) .id)
  have back (x : Padic p) : loop.start + (x - loop.start) = x := by grind only
  obtain ⟨x₀, -, generic₀⟩ := fixed.exists_generic p.isModulus 0
  refine no_limit_of_difference (shifted F.num) (shifted F.den) (z₀ := x₀ - loop.start)
    (by simpa only [back, Ne, embed_eq_zero] using (cleared generic₀).1)
    fixed.isUnit fixed.no_root num den fun r modulus => ?_
  obtain ⟨x, ⟨e, position⟩, generic⟩ :=
    fixed.exists_generic (modulus.mul modulus.nonzero) (loop.start + r)
  obtain ⟨path, μ, rfl, same, onCurve, rate, ends⟩ :=
    fixed.exists_path (x := x) modulus ⟨1 + r * e, by grind only⟩
  refine ⟨path.start - loop.start, μ, _, _,
    fun zero => modulus.not_congruent modulus.nonzero ⟨-e, by grind only⟩,
    ⟨1 + r * e, by grind only⟩, rate, same.sumNum (.refl w) H, same.product (.refl w) _ _, ?_⟩
  have at_end := (onCurve.inOrbit .refl).isGenericLeft decoupling.identity.isModel generic
  rw [← ends, back]
  refine embed_injective ?_
  simp only [isHom_embed.map_mul, isHom_embed.map_sub, decoupling.telescopes ⟨onCurve, generic⟩,
    (cleared generic).2, (cleared at_end).2, Path.sumDen]
  grind only

end IsFixedLoop

end Galwalk
