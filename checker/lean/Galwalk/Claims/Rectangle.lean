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

/-- The third vertex of a loop, which in a rectangle is opposite to the first. -/
def Loop.opposite (loop : Loop) : Point Int :=
  loop.point.withPair (loop.pairs.getD 1 (0, 0)).1 (loop.pairs.getD 1 (0, 0)).2

/-- The first vertex, with one coordinate taken from the opposite vertex. -/
def Loop.neighbour (loop : Loop) (v : Variable) : Point Int := loop.point.set v (loop.opposite v)

/-- Shows that H does not decouple, by its sum around a rectangle. -/
structure RectangleWitness (S H : Fraction) extends LoopWitness S where
  side : Side
  U : Fraction
  /-- S, with the side's variable standing for U. -/
  quotient : Fraction
  H_regular : H.DefinedAt (probe.point S) := by decide +kernel
  sum_is_a_unit : loop.HasUnitSum H := by decide +kernel
  two_pairs : loop.pairs.length = 2 := by decide +kernel
  U_lacks_other_side : U.lacks side.other := by decide +kernel
  composite_regular : (quotient.substitute side.var U).DefinedAt (probe.point S) := by
    decide +kernel
  function_of_U : (S.num * (quotient.substitute side.var U).den -
    S.den * (quotient.substitute side.var U).num).isZero := by decide +kernel
  U_has_no_pole : IsUnitMod loop.modulus
    ((U.den * U.divisors).eval loop.point * U.divisors.eval (loop.neighbour side.var)) := by
    decide +kernel
  U_is_not_critical :
    IsUnitMod loop.modulus ((U.slope side.var).eval (loop.neighbour side.var)) := by
    decide +kernel
  values_of_U_agree :
    U.change loop.point side.var (loop.opposite side.var) ≡ 0 [mod (loop.modulus : Int)] := by
    decide +kernel

namespace RectangleWitness

variable (witness : RectangleWitness S H) {p : Prime} {w : Point (Padic p)}

/-- A generic point stays on the curve when its side moves to another value with the same U. -/
theorem stays_on_curve {z : Padic p} (generic : Generic S (embed ∘ w))
    (before : witness.U.divisors.eval w ≠ 0)
    (after : witness.U.divisors.eval (w.set witness.side.var z) ≠ 0)
    (unchanged : witness.U.change w witness.side.var z = 0)
    (den : S.den.eval (w.set witness.side.var z) ≠ 0) : OnCurve S (w.set witness.side.var z) := by
  have defined {w : Point (Padic p)} (nonzero : witness.U.divisors.eval w ≠ 0) :
      witness.U.Defined (embed ∘ w) := by
    rwa [Fraction.defined_iff_divisors, Polynomial.eval_embed, Ne, embed_eq_zero]
  have before := defined before
  have after := Point.comp_set w _ z embed ▸ defined after
  have same := (Fraction.change_eq_zero_iff before after).1
    (by rw [Fraction.change_embed, unchanged, embed_eq_zero])
  have here := generic.defined (witness.regular witness.composite_regular)
  have there :=
    (Fraction.defined_substitute (a := witness.quotient) (v := witness.side.var) after).2
    (by rwa [same, Point.set_set, ← Fraction.defined_substitute before])
  have level {point : Point (Quotients (Padic p))}
      (defined : (witness.quotient.substitute witness.side.var witness.U).Defined point) :
      S.num.eval point = (witness.quotient.substitute witness.side.var witness.U).eval point *
        S.den.eval point := by
    have zero := Polynomial.eval_of_isZero witness.function_of_U point
    simp only [Polynomial.eval_sub, Polynomial.eval_mul, defined.num_eq] at zero
    exact cancel_left defined.den_ne_zero (by grind only)
  refine ⟨embed_eq_zero.1 ?_, den⟩
  have zero := generic.onCurve.kernel_zero
  have not_t : Variable.t ≠ witness.side.var := by cases witness.side <;> decide
  rw [← Polynomial.eval_embed, Point.comp_set]
  simp only [kernelPolynomial, Polynomial.eval_sub, Polynomial.eval_mul, Polynomial.eval_var,
    level here,
    level there, Fraction.eval_substitute, same, Point.set_set, Point.set_other _ _ _ not_t]
      at zero ⊢
  exact cancel_left generic.onCurve.den_ne_zero (by grind only)

variable (modulus : IsModulus (ofInt witness.loop.modulus : Padic p))
  (near : w.Congruent (ofInt witness.loop.modulus) (ofInt ∘ witness.loop.point))
include modulus near

/-- Near the second value of the side there is one with the same U. It is a partner of every value
of the other side that the first is a partner of. -/
theorem exists_partner :
    ∃ z, z ≡ ofInt (witness.loop.opposite witness.side.var) [mod ofInt witness.loop.modulus] ∧
    ∀ other, Generic S (embed ∘ w.set witness.side.other other) →
      S.den.eval ((w.set witness.side.other other).set witness.side.var z) ≠ 0 →
      OnCurve S ((w.set witness.side.other other).set witness.side.var z) := by
  have finite := witness.U_has_no_pole.isUnit modulus
  have simple := witness.U_is_not_critical.isUnit modulus
  have agree := witness.values_of_U_agree.padic (p := p)
  simp only [Fraction.change, Polynomial.eval_mul, ofInt_mul, ofInt_sub, isUnit_mul_iff,
    ← Polynomial.eval_ofInt, Loop.neighbour, Point.comp_set] at finite simple agree
  obtain ⟨z, value, unchanged⟩ :=
    witness.U.exists_change_eq_zero modulus near agree finite.1.1 simple
  have different : witness.side.var ≠ witness.side.other := by cases witness.side <;> decide
  have lacking := witness.U_lacks_other_side
  refine ⟨z, value, fun other generic => witness.stays_on_curve generic ?_ ?_ ?_⟩
  all_goals simp only [Fraction.change, Point.set_comm _ _ _ _ different, Polynomial.eval_set,
    Fraction.lacks_divisors lacking, Fraction.lacks_num lacking, Fraction.lacks_den lacking]
  · exact (modulus.isUnit (near.eval _) finite.1.2).ne_zero
  · exact (modulus.isUnit ((near.set _ value).eval _) finite.2).ne_zero
  · exact unchanged

/-- The rectangle lifts to a closed path from any generic point above its first vertex. -/
theorem exists_closed (generic : Generic S (embed ∘ w)) : ∃ x y,
    let lift := Path.hop (w .X) (w .Y) (.hop x y (.stop (w .X)))
    witness.loop.IsBelow w lift ∧ lift.OnCurve S w := by
  have unramified := witness.isUnramified modulus
  obtain ⟨z, value, partner⟩ := witness.exists_partner modulus near
  have path : witness.loop.path = .hop (witness.loop.point .X) (witness.loop.point .Y)
      (.hop (witness.loop.opposite .X) (witness.loop.opposite .Y)
        (.stop (witness.loop.point .X))) :=
    match pairs : witness.loop.pairs, witness.two_pairs with
    | [_, _], _ => by simp [Loop.path, Loop.point, Loop.opposite, Point.of, pairs]
  rw [path] at unramified
  obtain ⟨-, second, third, fourth, -⟩ := unramified
  have first : OnCurve S (w.withPair (w .X) (w .Y)) := by
    simpa using onCurve_embed_iff.1 generic.onCurve
  have generic_at {x y} (left : OnCurve S (w.withPair (w .X) y))
      (right : OnCurve S (w.withPair x y)) :=
    (Path.OnCurve.isHop (rest := .stop x) ⟨left, right, trivial⟩).generic witness.isModel
      generic.isGenericLeft_self
  suffices ∃ x y, x ≡ ofInt (witness.loop.opposite .X) [mod ofInt witness.loop.modulus] ∧
      y ≡ ofInt (witness.loop.opposite .Y) [mod ofInt witness.loop.modulus] ∧
      OnCurve S (w.withPair x (w .Y)) ∧ OnCurve S (w.withPair x y) ∧
        OnCurve S (w.withPair (w .X) y) from
    have ⟨x, y, near_x, near_y, second, third, fourth⟩ := this
    ⟨x, y, ⟨modulus, near, path ▸ .hop (near .X) (near .Y) (.hop near_x near_y (.stop (near .X)))⟩,
      first, second, third, fourth, trivial⟩
  rw [← w.withPair_self] at partner
  simp only [← Point.comp_withPair] at generic_at
  cases side : witness.side <;>
    simp only [side, Side.var, Side.other, Point.withPair_set_X, Point.withPair_set_Y]
      at value partner
  · obtain ⟨y, near_y, root⟩ :=
      fourth.exists_root modulus (near.withPair (near .X) (.refl _)) (.inr rfl)
    rw [Point.withPair_set_Y] at root
    exact ⟨z, y, value, near_y,
      partner _ (generic_at first first).1
        (second.den_ne_zero modulus (near.withPair value (near .Y))),
      partner _ (generic_at root root).1 (third.den_ne_zero modulus (near.withPair value near_y)),
        root⟩
  · obtain ⟨x, near_x, root⟩ :=
      second.exists_root modulus (near.withPair (.refl _) (near .Y)) (.inl rfl)
    rw [Point.withPair_set_X] at root
    exact ⟨x, z, near_x, value, root,
      partner _ (generic_at first root).2 (third.den_ne_zero modulus (near.withPair near_x value)),
      partner _ (generic_at first root).1
        (fourth.den_ne_zero modulus (near.withPair (near .X) value))⟩

end RectangleWitness

theorem RectangleWitness.sound (witness : RectangleWitness S H) : DoesNotDecouple S H := by
  refine ⟨witness.isModel, witness.regular witness.H_regular, fun F G decoupling => ?_⟩
  obtain ⟨p, divides⟩ := Prime.exists_dvd witness.modulus_not_trivial
  have modulus := p.isModulus_of_dvd divides witness.modulus_not_trivial
  obtain ⟨w, near, generic⟩ :=
    witness.exists_generic modulus (List.ne_nil_of_length_eq_add_one witness.two_pairs)
  obtain ⟨x, y, below, onCurve⟩ := witness.exists_closed modulus near generic
  exact (below.isUnit_sum witness.sum_is_a_unit).2.ne_zero
    (decoupling.sum_eq_zero ⟨onCurve, generic.isGenericLeft_self⟩ rfl)

end Galwalk
