import Galwalk.Algebra.Independence

/-!
# Generic points of the kernel curve

A point of the curve is generic if X, Y and the parameters are independent there. Every regular
fraction has a value at such a point. On the curve, any two of X, Y and t are independent as soon
as some two are. So a change of X alone, or of Y alone, leads from one generic point to another.
-/

namespace Galwalk

variable {L : Type} [Field L] [Domain L] {S a b : Fraction} {w : Point L} {v : Variable}

/-- The kernel as a polynomial: D − t·N, where S = N/D. -/
def kernelPolynomial (S : Fraction) : Polynomial := S.den - .var .t * S.num

/-- The kernel vanishes at `w`, and the denominator of S does not. -/
structure OnCurve {R : Type} [CommRing R] (S : Fraction) (w : Point R) : Prop where
  kernel_zero : (kernelPolynomial S).eval w = 0
  den_ne_zero : S.den.eval w ≠ 0

/-- The value of t on the curve, which is 1/S. -/
def tOnCurve (S : Fraction) : Fraction := Ratio.toFraction ⟨S.den, S.num⟩

theorem IsModel.tOnCurve_lacks_t (model : IsModel S) : (tOnCurve S).lacks .t := by
  simp [tOnCurve, Fraction.lacks_num, Fraction.lacks_den, model.lacks_t]

omit [Domain L] in
theorem OnCurve.t_eq (onCurve : OnCurve S w) :
    (tOnCurve S).Defined w ∧ (tOnCurve S).eval w = w .t := by
  obtain ⟨zero, nonzero⟩ := onCurve
  simp [kernelPolynomial, tOnCurve] at zero ⊢
  grind only

theorem onCurve_iff (defined : S.Defined w) : OnCurve S w ↔ w .t * S.eval w = 1 := by
  have nonzero := defined.den_ne_zero
  have kernel : (kernelPolynomial S).eval w = S.den.eval w * (1 - w .t * S.eval w) := by
    simp [kernelPolynomial, defined.num_eq]
    grind only
  refine ⟨fun onCurve => ?_, fun product => ⟨by grind only, nonzero⟩⟩
  grind only [eq_zero_of_mul nonzero (kernel ▸ onCurve.kernel_zero)]

/-- A point of the curve at which X, Y and the parameters are independent. -/
structure Generic (S : Fraction) (w : Point L) : Prop where
  model : IsModel S
  onCurve : OnCurve S w
  independent : IndependentExcept .t w

theorem IsModel.defined (model : IsModel S) (independent : IndependentExcept .t w) : S.Defined w :=
  have ⟨first, _, _, defined, _⟩ := model.dependsOn_X
  independent.defined model.lacks_t ((Fraction.definedAt_iff first S).1 defined)

theorem IsModel.ne_zero (model : IsModel S) (independent : IndependentExcept .t w) :
    S.eval w ≠ 0 := fun zero => by
  obtain ⟨first, second, -, before, after, different⟩ := model.dependsOn_X
  have vanishes (point : Point Rat) (defined : S.Defined point) : S.eval point = 0 :=
    Classical.not_not.1 fun other => independent.ne_zero model.lacks_t defined other zero
  simp_all

/-- Independent values of X, Y and the parameters give a generic point. -/
theorem IsModel.generic (model : IsModel S) (independent : IndependentExcept .t w) :
    Generic S (w.set .t (S.eval w)⁻¹) := by
  have nonzero := model.ne_zero independent
  refine ⟨model, (onCurve_iff (model.defined (independent.set _))).2 ?_, independent.set _⟩
  rw [Fraction.eval_set model.lacks_t, Point.set_same]
  grind only

theorem Generic.defined (generic : Generic S w) (regular : Regular S a) : a.Defined w := by
  obtain ⟨point, defined, zero, there⟩ := regular
  simp at defined zero there
  have ⟨defined_there, t_there⟩ := ((onCurve_iff defined).2 (by grind only)).t_eq
  have ⟨defined_here, t_here⟩ := generic.onCurve.t_eq
  have here := generic.independent.defined (a := a.substitute .t (tOnCurve S)) (w' := point)
    (Fraction.lacks_substitute generic.model.tOnCurve_lacks_t (.inl rfl))
    (by rwa [Fraction.defined_substitute defined_there, t_there, Point.set_self])
  rwa [Fraction.defined_substitute defined_here, t_here, Point.set_self] at here

theorem Generic.t_mul (generic : Generic S w) : w .t * S.eval w = 1 :=
  (onCurve_iff (generic.model.defined generic.independent)).1 generic.onCurve

/-- Fractions that differ by a regular multiple of the kernel agree at a generic point. -/
theorem Generic.eval_eq (generic : Generic S w) (equal : EqualOnCurve S a b) :
    a.eval w = b.eval w := by
  obtain ⟨R, regular, identity⟩ := equal.cofactor
  have values := identity.eval_eq (generic.defined equal.left_regular) (by
    simp [generic.defined equal.right_regular, generic.defined regular,
      generic.model.defined generic.independent])
  simp [generic.t_mul] at values
  grind only

/-- A polynomial that vanishes at almost every value of a non-constant fraction D/N is zero. -/
theorem eq_zero_of_values {f N D exceptions : L → L} (polynomial : IsPolynomial f)
    (num : IsPolynomial N) (den : IsPolynomial D) (varies : ∀ c, ∃ z, D z - c * N z ≠ 0)
    (few : IsPolynomial exceptions) {z₀ : L} (proper : exceptions z₀ ≠ 0)
    (vanishes : ∀ z, exceptions z ≠ 0 → N z ≠ 0 ∧ f (D z / N z) = 0) : ∀ s, f s = 0 := by
  obtain ⟨n, low⟩ := polynomial
  induction n generalizing f exceptions z₀ with
  | zero => exact low
  | succ n ih =>
    obtain ⟨g, lower, division⟩ := low.factor (D z₀ / N z₀)
    rw [(vanishes z₀ proper).2] at division
    generalize D z₀ / N z₀ = root at division
    have level := den.sub (.mul (.const root) num)
    obtain ⟨z₁, apart⟩ := varies root
    obtain ⟨z₂, both⟩ := few.exists_both_ne_zero level proper apart
    have values (z : L) (outside : exceptions z * (D z - root * N z) ≠ 0) :
        N z ≠ 0 ∧ g (D z / N z) = 0 := by
      have ⟨usual, other_value⟩ := mul_ne_zero_iff.1 outside
      have ⟨nonzero, zero⟩ := vanishes z usual
      rw [division] at zero
      exact ⟨nonzero, eq_zero_of_mul (a := D z / N z - root) (by grind only) (by grind only)⟩
    have rest := ih (few.mul level) (z₀ := z₂) (mul_ne_zero_iff.2 both) values lower
    grind only

/-- At a generic point, t can take the place of any variable on which S depends. -/
theorem Generic.independentExcept (generic : Generic S w) (depends : S.DependsOn v)
    (not_t : v ≠ .t) : IndependentExcept v w := by
  intro a lacking nonzero zero
  have ⟨defined_here, t_here⟩ := generic.onCurve.t_eq
  have on_curve (z : L) (num : S.num.eval (w.set v z) ≠ 0) :
      a.eval (w.set .t (S.den.eval (w.set v z) / S.num.eval (w.set v z))) = 0 := by
    refine Classical.not_not.1 fun other => ?_
    refine generic.independent.ne_zero (a := a.toFraction.substitute .t (tOnCurve S))
      (w' := w.set v z) (Fraction.lacks_substitute generic.model.tOnCurve_lacks_t (.inl rfl))
      ((Fraction.defined_substitute (by simpa [tOnCurve])).2 (by simp)) ?_ (by simpa [t_here])
    simp only [Fraction.eval_substitute, Polynomial.eval_toFraction, tOnCurve,
      Ratio.eval_toFraction]
    rwa [Point.set_comm _ _ _ _ not_t.symm, Polynomial.eval_set lacking]
  have varies (c : L) : ∃ z, S.den.eval (w.set v z) - c * S.num.eval (w.set v z) ≠ 0 := by
    obtain ⟨n, changes⟩ := generic.independent.varies generic.model.lacks_t depends
    refine Classical.not_forall.1 fun constant => changes ?_
    have here := constant (w v)
    rw [Point.set_self] at here
    grind only [Fraction.change, constant (ofInt n)]
  obtain ⟨n, somewhere⟩ := generic.independent.exists_ne_zero nonzero
  have num := S.num.isPolynomial w v
  exact somewhere <| eq_zero_of_values (a.isPolynomial w .t) num (S.den.isPolynomial w v) varies num
    (z₀ := w v) (by simpa [tOnCurve] using defined_here) (fun z num => ⟨num, on_curve z num⟩) _

/-- A point of the curve is generic if all its coordinates but one are independent. -/
theorem OnCurve.generic (onCurve : OnCurve S w) (model : IsModel S) (not_t : v ≠ .t)
    (independent : IndependentExcept v w) : Generic S w := by
  refine ⟨model, onCurve, fun a lacking nonzero zero => ?_⟩
  let k := fieldWithout v .t w
  have generators (u : Variable) : u ≠ v → u ≠ .t → k.Has (w u) := fieldWithout_has
  -- A relation without t makes the coordinate `v` algebraic over k.
  obtain ⟨n, somewhere⟩ := independent.exists_ne_zero nonzero
  have algebraic : IsAlgebraic k.toSubring (w v - ofInt n) := by
    obtain ⟨degree, low⟩ := a.exists_degree (R := L) v
    have low := low k.toSubring w fun u => by grind only [generators u]
    refine ⟨fun z => a.eval (w.set v (z + ofInt n)), ?_, ?_, ?_⟩
    · exact IsPolynomialOver.comp ⟨degree, low⟩ (.add .id (.of_member (k.has_ofInt n)))
    · simpa only [show (0 : L) + ofInt n = ofInt n by grind only]
    · simpa [show w v - ofInt n + ofInt n = w v by grind only]
  -- Then t = 1/S is algebraic over k too.
  obtain ⟨F, has_shifted, contains, all_algebraic⟩ := algebraic.exists_subfield
  have has_v : F.Has (w v) :=
    (by grind only : w v - ofInt n + ofInt n = w v) ▸ F.has_add has_shifted (F.has_ofInt n)
  have has_t : F.Has (w .t) := onCurve.t_eq.2 ▸ Fraction.has_eval fun u => by
    by_cases is_t : u = .t
    · exact .inl (is_t ▸ model.tOnCurve_lacks_t)
    by_cases is_v : u = v
    · exact .inr (is_v ▸ has_v)
    · exact .inr (contains _ (generators u is_v is_t))
  obtain ⟨f, polynomial, leading, root⟩ := all_algebraic _ has_t <|
    independent (.var .t) (decide_eq_true not_t.symm) ⟨fun _ => 1, by decide⟩
  -- But t is independent of the generators of k.
  obtain ⟨b, lacks_v, values⟩ := exists_fraction not_t.symm polynomial
  refine independent.ne_zero lacks_v (values 0).1 ((values 0).2 ▸ leading) ?_
  simpa [root] using (values (w .t)).2

end Galwalk
