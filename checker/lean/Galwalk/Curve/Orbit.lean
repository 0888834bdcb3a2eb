import Galwalk.Curve.Generic

/-!
# The orbit, and why invariants make it finite

An invariant I has one value on all the left coordinates of an orbit. Unless it is constant, its
degree bounds their number.
-/

namespace Galwalk

variable {L : Type} [Field L] [Domain L] {S I J : Fraction} {w : Point L} {x x' y : L}

/-- With X = `x`, the coordinates X, t and the parameters are independent. -/
abbrev IsGenericLeft (w : Point L) (x : L) : Prop := IndependentExcept .Y (w.set .X x)

/-- The points (x,y) and (x′,y) lie on the curve for the t and the parameters of `w`. -/
structure IsHop (S : Fraction) (w : Point L) (x y x' : L) : Prop where
  before : OnCurve S (w.withPair x y)
  after : OnCurve S (w.withPair x' y)

theorem Generic.isGenericLeft (generic : Generic S (w.withPair x y)) : IsGenericLeft w x := by
  have independent :=
    (generic.independentExcept generic.model.dependsOn_Y nofun).set (w.set .X x .Y)
  rwa [Point.withPair, Point.set_set, Point.set_self] at independent

theorem Generic.isGenericLeft_self (generic : Generic S w) : IsGenericLeft w (w .X) :=
  Generic.isGenericLeft (S := S) (y := w .Y) (by rwa [Point.withPair_self])

/-- A hop from a generic left coordinate joins two generic points. -/
theorem IsHop.generic (hop : IsHop S w x y x') (model : IsModel S) (start : IsGenericLeft w x) :
    Generic S (w.withPair x y) ∧ Generic S (w.withPair x' y) := by
  have before := hop.before.generic (v := .Y) model nofun (start.set y)
  have independent := (before.independentExcept model.dependsOn_X nofun).set x'
  exact ⟨before, hop.after.generic (v := .X) model nofun (by simpa using independent)⟩

omit [Domain L] in
theorem Fraction.eval_withPair {F : Fraction} (lacking : F.lacks .Y) :
    F.eval (w.withPair x y) = F.eval (w.set .X x) :=
  eval_set lacking _ y

omit [Domain L] in
theorem Fraction.eval_hop {G : Fraction} (lacking : G.lacks .X) (x x' : L) :
    G.eval (w.withPair x' y) = G.eval (w.withPair x y) := by
  simpa using eval_set lacking (w.withPair x y) x'

/-- Hops lead from the left coordinate `x` to another. -/
inductive InOrbit (S : Fraction) (w : Point L) (x : L) : L → Prop
  | refl : InOrbit S w x x
  | hop {x' y x'' : L} : InOrbit S w x x' → IsHop S w x' y x'' → InOrbit S w x x''

theorem InOrbit.isGenericLeft (orbit : InOrbit S w x x') (model : IsModel S)
    (start : IsGenericLeft w x) : IsGenericLeft w x' := by
  induction orbit with
  | refl => exact start
  | hop _ hop ih => exact (hop.generic model ih).2.isGenericLeft

theorem Regular.exists_defined {a : Fraction} : Regular S a → ∃ point : Point Rat, a.Defined point
  | ⟨point, _, _, defined⟩ => ⟨point, (Fraction.definedAt_iff point a).1 defined⟩

theorem IsInvariantPair.constant_on_orbit (pair : IsInvariantPair S I J) (start : IsGenericLeft w x)
    (orbit : InOrbit S w x x') : I.change (w.set .X x) .X x' = 0 := by
  have model := pair.identity.isModel
  have ⟨_, somewhere⟩ := pair.identity.left_regular.exists_defined
  rw [Fraction.change_eq_zero_iff (start.defined pair.I_lacks_Y somewhere)
    (by simpa using (orbit.isGenericLeft model start).defined pair.I_lacks_Y somewhere),
      Point.set_set]
  induction orbit with
  | refl => rfl
  | hop orbit hop ih =>
    have ⟨before, after⟩ := hop.generic model (orbit.isGenericLeft model start)
    rw [← ih, ← Fraction.eval_withPair pair.I_lacks_Y, after.eval_eq pair.identity,
      Fraction.eval_hop pair.J_lacks_X, ← before.eval_eq pair.identity,
      Fraction.eval_withPair pair.I_lacks_Y]

/-- A model has no invariants if its generic orbits have more left coordinates than any bound. -/
theorem IsModel.hasNoInvariants (model : IsModel S)
    (large : ∀ n, ∃ (w : Point L) (x : L) (left : Nat → L), IsGenericLeft w x ∧
      (∀ k, InOrbit S w x (left k)) ∧ ∀ k l, k < l → l < n → left k ≠ left l) :
    HasNoInvariants S := by
  refine ⟨model, fun I J pair => ?_⟩
  obtain ⟨m, low_num⟩ := I.num.exists_degree (R := L) .X
  obtain ⟨n, low_den⟩ := I.den.exists_degree (R := L) .X
  obtain ⟨w, x, left, start, orbit, distinct⟩ := large (m + n)
  have low : DegreeBelow .whole (m + n) (I.change (w.set .X x) .X) := by
    have num := (low_num .whole (w.set .X x) fun _ => .inr (.inr trivial)).mono (m.le_add_right n)
    have den := (low_den .whole (w.set .X x) fun _ => .inr (.inr trivial)).mono (n.le_add_left m)
    refine ((num.scale (c := I.den.eval (w.set .X x)) trivial).add
      (den.scale (c := -I.num.eval (w.set .X x)) trivial)).congr fun z => ?_
    rw [Fraction.change]
    grind only
  obtain ⟨_, changes⟩ := start.varies pair.I_lacks_Y pair.I_dependsOn_X
  exact changes
    (low.eq_zero_of_roots left distinct (fun k _ => pair.constant_on_orbit start (orbit k)) _)

end Galwalk
