import Galwalk.Algebra.ZeroTest
import Galwalk.Claims.Loop

/-!
# The claim `no_decoupling_by_rectangle`

Let S depend on one side, X or Y, only through a fraction U of it. Two values of that side with the
same U then have the same partners on the curve. With two of those partners, they form a closed
path.
-/

namespace Galwalk

variable {S H : Fraction}

/-- The variables X and Y. -/
inductive Side
  | X
  | Y

/-- The variable of a side. -/
def Side.var : Side → Variable
  | X => .X
  | Y => .Y

/-- The variable of the other side. -/
def Side.other : Side → Variable
  | X => .Y
  | Y => .X

/-- The first vertex of a rectangle, with the coordinate `v` of the opposite vertex. -/
def Loop.neighbour (loop : Loop) (v : Variable) : Point Int := loop.point.set v (loop.pair 1 v)

theorem Loop.path_of_two_pairs {loop : Loop} (two : loop.pairs.length = 2) : loop.path =
    .hop (loop.point .X) (loop.point .Y)
      (.hop (loop.pair 1 .X) (loop.pair 1 .Y) (.stop (loop.point .X))) :=
  match pairs : loop.pairs, two with
  | [_, _], _ => by simp [path, point, pair, Point.of, pairs]

/-- A fraction U of one side, and S as a function of U and the other side. -/
structure Composite where
  side : Side
  U : Fraction
  /-- S, with the side's variable standing for U. -/
  quotient : Fraction

/-- The quotient, with U written for the side's variable. -/
abbrev Composite.fraction (c : Composite) : Fraction := c.quotient.substitute c.side.var c.U

/-- Shows that H does not decouple, by its sum around a rectangle. -/
structure RectangleWitness (S H : Fraction) extends LoopWitness S, Composite where
  H_regular : H.DefinedAt (probe.point S) := by decide +kernel
  sum_is_a_unit : loop.HasUnitSum H := by decide +kernel
  two_pairs : loop.pairs.length = 2 := by decide +kernel
  U_lacks_other_side : U.lacks side.other := by decide +kernel
  composite_regular : toComposite.fraction.DefinedAt (probe.point S) := by decide +kernel
  function_of_U : (S.num * toComposite.fraction.den - S.den * toComposite.fraction.num).isZero := by
    decide +kernel
  U_has_no_pole : IsUnitMod loop.modulus
    ((U.den * U.divisors).eval loop.point * U.divisors.eval (loop.neighbour side.var)) := by
    decide +kernel
  U_is_not_critical :
    IsUnitMod loop.modulus ((U.slope side.var).eval (loop.neighbour side.var)) := by decide +kernel
  values_of_U_agree :
    U.change loop.point side.var (loop.pair 1 side.var) ≡ 0 [mod (loop.modulus : Int)] := by
    decide +kernel

namespace RectangleWitness

variable (witness : RectangleWitness S H) {p : Prime} {w : Point (Padic p)}

theorem num_eq {L : Type} [Field L] [Domain L] {w : Point L}
    (defined : witness.fraction.Defined w) :
    S.num.eval w = witness.fraction.eval w * S.den.eval w := by
  have zero := Polynomial.eval_of_isZero witness.function_of_U w
  simp only [Polynomial.eval_sub, Polynomial.eval_mul, defined.num_eq] at zero
  exact cancel_left defined.den_ne_zero (by grind only)

/-- A generic point stays on the curve when its side moves to another value with the same U. -/
theorem stays_on_curve {z : Padic p} (generic : Generic S (embed ∘ w))
    (before : witness.U.divisors.eval w ≠ 0)
    (after : witness.U.divisors.eval (w.set witness.side.var z) ≠ 0)
    (unchanged : witness.U.change w witness.side.var z = 0)
    (den : S.den.eval (w.set witness.side.var z) ≠ 0) : OnCurve S (w.set witness.side.var z) := by
  rw [Ne, ← embed_eq_zero, ← Polynomial.eval_embed, ← Ne, ← Fraction.defined_iff_divisors]
    at before after
  rw [Point.comp_set] at after
  rw [← embed_eq_zero, ← Fraction.change_embed, Fraction.change_eq_zero_iff before after]
    at unchanged
  -- The composite has the same value at both points.
  have here := generic.defined (witness.regular witness.composite_regular)
  have there : witness.fraction.Defined (Point.set (embed ∘ w) witness.side.var (embed z)) := by
    rwa [Fraction.defined_substitute after, unchanged, Point.set_set,
      ← Fraction.defined_substitute before]
  have not_t : Variable.t ≠ witness.side.var := by cases witness.side <;> decide
  have zero := generic.onCurve.kernel_zero
  refine ⟨embed_eq_zero.1 ?_, den⟩
  rw [← Polynomial.eval_embed, Point.comp_set]
  simp [kernelPolynomial, witness.num_eq here, witness.num_eq there, unchanged, not_t] at zero ⊢
  exact cancel_left generic.onCurve.den_ne_zero (by grind only)

variable (modulus : IsModulus (witness.loop.m p))
variable (near : w.Congruent (witness.loop.m p) (ofInt ∘ witness.loop.point))
include modulus near

/-- Near the second value of the side, one has the same U as the first, and so the same partners. -/
theorem exists_twin : ∃ z, z ≡ ofInt (witness.loop.pair 1 witness.side.var) [mod witness.loop.m p] ∧
    ∀ partner, Generic S (embed ∘ w.set witness.side.other partner) →
      S.den.eval ((w.set witness.side.other partner).set witness.side.var z) ≠ 0 →
      OnCurve S ((w.set witness.side.other partner).set witness.side.var z) := by
  have finite := witness.U_has_no_pole.isUnit modulus
  have simple := witness.U_is_not_critical.isUnit modulus
  have agree := witness.values_of_U_agree.padic (p := p)
  simp only [Fraction.change, Polynomial.eval_mul, ofInt_mul, ofInt_sub, isUnit_mul_iff,
    ← Polynomial.eval_ofInt, Loop.neighbour, Point.comp_set] at finite simple agree
  obtain ⟨⟨den, first⟩, second⟩ := finite
  obtain ⟨z, value, unchanged⟩ := witness.U.exists_change_eq_zero modulus near agree den simple
  have different : witness.side.var ≠ witness.side.other := by cases witness.side <;> decide
  have lacking := witness.U_lacks_other_side
  refine ⟨z, value, fun partner generic => witness.stays_on_curve generic ?_ ?_ ?_⟩
  all_goals simp only [Fraction.change, Point.set_comm _ _ _ _ different, Polynomial.eval_set,
    Fraction.lacks_divisors lacking, Fraction.lacks_num lacking, Fraction.lacks_den lacking]
  · exact (modulus.isUnit (near.eval _) first).ne_zero
  · exact (modulus.isUnit ((near.set _ value).eval _) second).ne_zero
  · exact unchanged

/-- A generic point above the first vertex is a corner of a rectangle above the given one. -/
theorem exists_opposite (generic : Generic S (embed ∘ w)) : ∃ x y,
    x ≡ ofInt (witness.loop.pair 1 .X) [mod witness.loop.m p] ∧
    y ≡ ofInt (witness.loop.pair 1 .Y) [mod witness.loop.m p] ∧
    (Path.hop (w .X) (w .Y) (.hop x y (.stop (w .X)))).OnCurve S w := by
  obtain ⟨-, second, third, fourth, -⟩ :=
    Loop.path_of_two_pairs witness.two_pairs ▸ witness.isUnramified modulus
  have first : OnCurve S (w.withPair (w .X) (w .Y)) := by
    simpa using onCurve_embed_iff.1 generic.onCurve
  have hop {x y : Padic p} (left : OnCurve S (w.withPair (w .X) y))
      (right : OnCurve S (w.withPair x y)) : Generic S (embed ∘ w.withPair x y) :=
    have path : (Path.hop (w .X) y (.stop x)).IsGeneric S w :=
      ⟨⟨left, right, trivial⟩, generic.isGenericLeft_self⟩
    (path.first_hop witness.isModel).2.1
  obtain ⟨z, value, twin⟩ := witness.exists_twin modulus near
  rw [← w.withPair_self] at twin
  cases side : witness.side
  all_goals simp only [side, Side.var, Side.other] at value twin
  all_goals simp only [Point.withPair_set_X, Point.withPair_set_Y] at twin
  · obtain ⟨y, near_y, root⟩ :=
      fourth.exists_root modulus (near.withPair (near .X) (.refl _)) (.inr rfl)
    rw [Point.withPair_set_Y] at root
    refine ⟨z, y, value, near_y, first, ?_, ?_, root, trivial⟩
    · exact twin _ (hop first first) (second.den_ne_zero modulus (near.withPair value (near .Y)))
    · exact twin _ (hop root root) (third.den_ne_zero modulus (near.withPair value near_y))
  · obtain ⟨x, near_x, root⟩ :=
      second.exists_root modulus (near.withPair (.refl _) (near .Y)) (.inl rfl)
    rw [Point.withPair_set_X] at root
    refine ⟨x, z, near_x, value, first, root, ?_, ?_, trivial⟩
    · exact twin _ (hop first root) (third.den_ne_zero modulus (near.withPair near_x value))
    · exact twin _ (hop first first) (fourth.den_ne_zero modulus (near.withPair (near .X) value))

end RectangleWitness

theorem RectangleWitness.sound (witness : RectangleWitness S H) : DoesNotDecouple S H := by
  refine ⟨witness.isModel, witness.regular witness.H_regular, fun F G decoupling => ?_⟩
  obtain ⟨p, divides⟩ := Prime.exists_dvd witness.modulus_not_trivial
  have modulus := p.isModulus_of_dvd divides witness.modulus_not_trivial
  have not_empty := List.ne_nil_of_length_eq_add_one witness.two_pairs
  obtain ⟨w, near, generic⟩ := witness.exists_generic modulus not_empty
  obtain ⟨x, y, near_x, near_y, onCurve⟩ := witness.exists_opposite modulus near generic
  have below : witness.loop.IsBelow w (.hop (w .X) (w .Y) (.hop x y (.stop (w .X)))) := by
    refine ⟨modulus, near, ?_⟩
    rw [Loop.path_of_two_pairs witness.two_pairs]
    exact .hop (near .X) (near .Y) (.hop near_x near_y (.stop (near .X)))
  exact (below.isUnit_sum witness.sum_is_a_unit).2.ne_zero
    (decoupling.sum_eq_zero ⟨onCurve, generic.isGenericLeft_self⟩ rfl)

end Galwalk
