import Galwalk.Algebra.Clearing

/-!
# One rational point of the curve

That a fraction is regular, or is not constant, shows at a single point. The witness supplies it.
-/

namespace Galwalk

/-- The point with these values of X, Y, t and the first parameters. Later parameters are 0. -/
def Point.of (x y t : Int) (parameters : List Int) : Point Int
  | .X => x
  | .Y => y
  | .t => t
  | .parameter index => parameters.getD index 0

instance Fraction.decidableDefinedAt (point : Point Rat) :
    ∀ a : Fraction, Decidable (a.DefinedAt point)
  | integer _ | var _ => isTrue trivial
  | add a b | mul a b =>
    @instDecidableAnd _ _ (decidableDefinedAt point a) (decidableDefinedAt point b)
  | pow a _ => decidableDefinedAt point a
  | inverse a => @instDecidableAnd _ _ (decidableDefinedAt point a) inferInstance

/-- Values of X, Y and the parameters. -/
structure Probe where
  x : Int
  y : Int
  parameters : List Int
  /-- A second value of X or of Y, to show that a fraction depends on it. -/
  other : Int

namespace Probe

variable (probe : Probe) (S a : Fraction)

/-- The point of the curve with these values, where t = 1/S. -/
def point : Point Rat :=
  let given : Point Rat := fun v => Point.of probe.x probe.y 0 probe.parameters v
  given.set .t (1 / S.value given)

/-- The kernel is zero at the point. This fails only where S is zero, or has a pole. -/
abbrev IsOnCurve : Prop :=
  (kernel S).DefinedAt (probe.point S) ∧ (kernel S).value (probe.point S) = 0

/-- The fraction has different values before and after `v` is changed. -/
abbrev ShowsDependence (v : Variable) : Prop :=
  let changed := (probe.point S).set v probe.other
  a.DefinedAt (probe.point S) ∧ a.DefinedAt changed ∧ a.value (probe.point S) ≠ a.value changed

theorem ShowsDependence.sound {probe : Probe} {S a : Fraction} {v : Variable}
    (shown : probe.ShowsDependence S a v) : a.DependsOn v :=
  ⟨_, _, fun _ other => (Point.set_other _ _ _ other).symm, shown⟩

end Probe

/-- Shows that S is a model. Every other witness extends this one.

A witness holds data and conditions. Each condition has the default proof `decide +kernel`, so the
user gives the data and Lean's kernel tests the rest. A theorem `sound` then turns the witness into
the statement. -/
structure ModelWitness (S : Fraction) where
  probe : Probe
  S_lacks_t : S.lacks .t := by decide +kernel
  S_depends_on_X : probe.ShowsDependence S S .X := by decide +kernel
  S_depends_on_Y : probe.ShowsDependence S S .Y := by decide +kernel
  probe_on_curve : probe.IsOnCurve S := by decide +kernel

variable {S a : Fraction} (witness : ModelWitness S)

theorem ModelWitness.regular (defined : a.DefinedAt (witness.probe.point S)) : Regular S a :=
  ⟨_, witness.probe_on_curve.1, witness.probe_on_curve.2, defined⟩

include witness in
theorem ModelWitness.isModel : IsModel S :=
  ⟨witness.S_lacks_t, witness.S_depends_on_X.sound, witness.S_depends_on_Y.sound⟩

end Galwalk
