import Galwalk.Algebra.Independence
import Galwalk.Algebra.Quotients
import Galwalk.Padic.Units

/-!
# Independent coordinates in every residue class

There are countably many polynomials. Each can be made non-zero on a smaller residue class, and the
classes shrink to a point. This is Baire's argument.
-/

namespace Galwalk

variable {p : Prime} {m : Padic p}

/-- A list of formulas. As `n` grows, each formula enters it and stays. -/
def Polynomial.upTo : Nat → List Polynomial
  | 0 => [var .X, var .Y, var .t]
  | n + 1 =>
    let known := upTo n
    let powers := known.flatMap fun a => (List.range n).map a.pow
    let pairs := known.flatMap fun a => known.flatMap fun b => [a.add b, a.mul b]
    known ++ [integer n, integer (.negSucc n), var (.parameter n)] ++ powers ++ pairs

theorem Polynomial.mem_upTo_of_le {a : Polynomial} {k n : Nat} (listed : a ∈ upTo k) (le : k ≤ n) :
    a ∈ upTo n := by
  induction le with
  | refl => exact listed
  | step _ ih => simp [upTo, ih]

theorem Polynomial.exists_mem_upTo (a : Polynomial) : ∃ n, a ∈ upTo n := by
  induction a with
  | integer n => cases n with | _ n => exact ⟨n + 1, by simp [upTo]⟩
  | var v => cases v with
    | parameter n => exact ⟨n + 1, by simp [upTo]⟩
    | _ => exact ⟨0, by simp [upTo]⟩
  | add a b ih_a ih_b | mul a b ih_a ih_b =>
    obtain ⟨⟨k, left⟩, l, right⟩ := And.intro ih_a ih_b
    have left := mem_upTo_of_le left (k.le_add_right l)
    have right := mem_upTo_of_le right (l.le_add_left k)
    exact ⟨k + l + 1, by simp [upTo, left, right]⟩
  | pow a e ih =>
    obtain ⟨k, base⟩ := ih
    have base := mem_upTo_of_le base (k.le_add_right (e + 1))
    exact ⟨k + (e + 1) + 1, by rw [upTo]; simp [base]; omega⟩

theorem Polynomial.isPolynomial_along {R : Type} [CommRing R] (a : Polynomial)
    (w direction : Point R) : IsPolynomial fun z => a.eval fun v => w v + z * direction v := by
  induction a with
  | integer n => exact .const _
  | var v => exact .add (.const _) (.mul .id (.const _))
  | add _ _ left right => exact left.add right
  | mul _ _ left right => exact left.mul right
  | pow _ n base => exact base.pow n

/-- The points that are congruent to a centre. -/
structure ResidueClass (p : Prime) where
  centre : Point (Padic p)
  modulus : Padic p
  isModulus : IsModulus modulus

namespace ResidueClass

/-- The point lies in the class. -/
def Has (c : ResidueClass p) (w : Point (Padic p)) : Prop := w.Congruent c.modulus c.centre

/-- The first class lies in the second, and its modulus has at least one more factor p. -/
def Refines (inner outer : ResidueClass p) : Prop :=
  outer.Has inner.centre ∧ inner.modulus ≡ 0 [mod outer.modulus * p.padic]

variable {inner middle outer : ResidueClass p} {w : Point (Padic p)}

theorem Refines.has (refines : inner.Refines outer) (inside : inner.Has w) : outer.Has w :=
  fun v => ((inside v).weaken (refines.2.weaken (.multiple _))).trans (refines.1 v)

theorem Refines.trans (first : inner.Refines middle) (second : middle.Refines outer) :
    inner.Refines outer :=
  ⟨second.has first.1, (first.2.weaken (.multiple _)).weaken second.2⟩

theorem exists_avoiding (outer : ResidueClass p) {a : Polynomial} (nonzero : a.NonZero) :
    ∃ inner : ResidueClass p, inner.Refines outer ∧ ∀ w, inner.Has w → a.eval w ≠ 0 := by
  obtain ⟨target, there⟩ := nonzero.exists_point (R := Padic p)
  -- On the line from the centre to `target`, the polynomial has only finitely many zeros.
  let line (z : Padic p) : Point (Padic p) :=
    fun v => outer.centre v + z * (target v - outer.centre v)
  have polynomial : IsPolynomial fun z => a.eval (line z) := a.isPolynomial_along ..
  rw [show target = line 1 by funext; grind only] at there
  obtain ⟨k, -, here⟩ := polynomial.exists_multiple there outer.isModulus.nonzero
  generalize chosen : line (outer.modulus * ofInt k) = centre at here
  have modulus := outer.isModulus.mul Padic.prime_ne_zero
  refine ⟨⟨centre, _, modulus.mul here⟩, ⟨fun v => ?_, .multiple _⟩, fun w inside zero => ?_⟩
  · exact ⟨ofInt k * (target v - outer.centre v), by subst chosen; simp only [line]; grind only⟩
  · exact modulus.not_congruent here (zero ▸ (Point.Congruent.eval inside a).symm)

theorem exists_avoiding_all (outer : ResidueClass p) (list : List Polynomial) :
    ∃ inner : ResidueClass p, inner.Refines outer ∧
      ∀ a ∈ list, a.NonZero → ∀ w, inner.Has w → a.eval w ≠ 0 := by
  induction list with
  | nil =>
    have modulus := outer.isModulus.mul Padic.prime_ne_zero
    exact ⟨⟨outer.centre, _, modulus⟩, ⟨.refl _, .self⟩, by simp⟩
  | cons a rest ih =>
    obtain ⟨middle, refines, avoids⟩ := ih
    by_cases nonzero : a.NonZero
    · obtain ⟨inner, finer, also⟩ := middle.exists_avoiding nonzero
      refine ⟨inner, finer.trans refines, List.forall_mem_cons.2 ⟨fun _ => also, ?_⟩⟩
      exact fun b listed nonzero w inside => avoids b listed nonzero w (finer.has inside)
    · exact ⟨middle, refines, List.forall_mem_cons.2 ⟨(absurd · nonzero), avoids⟩⟩

/-- Nested classes have a point in common. -/
theorem exists_common {c : Nat → ResidueClass p} (nested : ∀ n, (c (n + 1)).Refines (c n)) :
    ∃ w, ∀ n, (c n).Has w := by
  have small (n : Nat) : (c n).modulus ≡ 0 [mod p.padic ^ n] := by
    induction n with
    | zero => exact ⟨(c 0).modulus, by rw [pow_zero]; grind only⟩
    | succ n ih =>
      obtain ⟨k, multiple⟩ := ih
      exact (nested n).2.weaken ⟨k, by rw [pow_succ]; grind only⟩
  have inside (n k : Nat) : ∀ w, (c (n + k)).Has w → (c n).Has w := by
    induction k with
    | zero => exact fun _ => id
    | succ k ih => exact fun w member => ih w ((nested _).has member)
  obtain ⟨w, close⟩ := Classical.skolem.1 fun v =>
    Padic.exists_limit (x := fun n => (c n).centre v) fun n => ((nested n).1 v).weaken (small n)
  refine ⟨w, fun n v => ?_⟩
  obtain ⟨k, finer⟩ := Padic.exists_power_congruent_zero (c n).isModulus.nonzero
  have near := ((close v (n + k)).weaken (.power_of_modulus (k.le_add_left n))).weaken finer
  exact near.trans (inside n k _ (.refl _) v)

end ResidueClass

theorem exists_independent (modulus : IsModulus m) (centre : Point (Padic p)) :
    ∃ w : Point (Padic p), w.Congruent m centre ∧ Independent (embed ∘ w) := by
  have next (c : ResidueClass p) (n : Nat) := c.exists_avoiding_all (Polynomial.upTo n)
  let c (n : Nat) : ResidueClass p := n.rec ⟨centre, m, modulus⟩ fun n c => (next c n).choose
  obtain ⟨w, inside⟩ := ResidueClass.exists_common (c := c) fun n => (next (c n) n).choose_spec.1
  refine ⟨w, inside 0, fun a nonzero => ?_⟩
  obtain ⟨n, listed⟩ := a.exists_mem_upTo
  rw [Polynomial.eval_hom isHom_embed, Ne, embed_eq_zero]
  exact (next (c n) n).choose_spec.2 a listed nonzero w (inside (n + 1))

end Galwalk
