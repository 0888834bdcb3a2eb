import Galwalk.Newton.Support

/-!
# The lowest term of a polynomial

An order compares exponents first by a normal (p,q), and then breaks ties. The lowest term of a
polynomial is a vertex of its Newton polytope, and that of a product is the product of the lowest
terms.
-/

namespace Galwalk

variable {L : Type} [Field L] {ω : Point L} {a b : L} {e f g : Exponent}

/-- A direction in the plane of the exponents of X and Y. -/
structure Normal where
  (p q : Int)

/-- The height p·i + q·j of an exponent. -/
def Normal.height (n : Normal) (e : Exponent) : Int := n.p * e.i + n.q * e.j

theorem Normal.height_add (n : Normal) (e f : Exponent) :
    n.height (e + f) = n.height e + n.height f := by
  simp only [height, Exponent.add_def]
  grind only

/-- An order of exponents: by height, by `sign_k`·k, by `sign_i`·i, and at last by i, j and k. -/
structure Order where
  normal : Normal
  (sign_k sign_i : Int)

/-- The numbers that an order compares, one after the other. -/
def Order.key (order : Order) (e : Exponent) : List Int :=
  [order.normal.height e, order.sign_k * e.k, order.sign_i * e.i, e.i, e.j, e.k]

/-- `e` comes before `f`. -/
abbrev Order.Less (order : Order) (e f : Exponent) : Prop := order.key e < order.key f

namespace Order

variable {order : Order}

theorem Less.ne (less : order.Less e f) : f ≠ e := fun same => List.lt_irrefl _ (same ▸ less)

theorem less_or_less (order : Order) (different : e ≠ f) : order.Less e f ∨ order.Less f e := by
  simp only [Less, key, List.cons_lt_cons_iff, Ne, Exponent.ext_iff] at different ⊢
  omega

theorem Less.add_right (less : order.Less e f) (g : Exponent) : order.Less (e + g) (f + g) := by
  simp only [Less, key, Normal.height_add] at less ⊢
  simp only [Exponent.add_def, Int.natCast_add, Int.mul_add, List.cons_lt_cons_iff, List.lt_irrefl,
    and_false, or_false] at less ⊢
  omega

theorem Less.add_left (less : order.Less e f) (g : Exponent) : order.Less (g + e) (g + f) := by
  simpa only [Exponent.add_def, Nat.add_comm] using less.add_right g

theorem Less.height_le (less : order.Less e f) : order.normal.height e ≤ order.normal.height f := by
  have := List.cons_lt_cons_iff.1 less
  omega

end Order

/-- The monomial with the exponent `e` occurs in `a`, and all others come after it. -/
def IsLowest (ω : Point L) (order : Order) (a : L) (e : Exponent) : Prop :=
  ∃ c, (weights ω).Has c ∧ c ≠ 0 ∧ Spanned ω (order.Less e) (a - c * e.at ω)

namespace IsLowest

variable {order : Order}

theorem hasTerm : IsLowest ω order a e → HasTerm ω a e
  | ⟨c, weight, nonzero, rest⟩ => ⟨c, weight, nonzero, rest.mono fun _ less => less.ne⟩

theorem spanned : IsLowest ω order a e → Spanned ω (fun f => f = e ∨ order.Less e f) a
  | ⟨_, weight, _, rest⟩ =>
    ((rest.mono fun _ => Or.inr).add_term weight (.inl rfl)).congr (by grind only)

theorem term {c : L} (weight : (weights ω).Has c) (nonzero : c ≠ 0) :
    IsLowest ω order (c * e.at ω) e :=
  ⟨c, weight, nonzero, Spanned.zero.congr (by grind only)⟩

theorem neg : IsLowest ω order a e → IsLowest ω order (-a) e
  | ⟨c, weight, _, rest⟩ =>
    ⟨-c, (weights ω).has_neg weight, by grind only, rest.neg.congr (by grind only)⟩

theorem add (left : IsLowest ω order a e) (right : IsLowest ω order b f) (different : e ≠ f) :
    IsLowest ω order (a + b) e ∨ IsLowest ω order (a + b) f := by
  have lower {a b : L} {e f : Exponent} (less : order.Less e f) (right : IsLowest ω order b f) :
      IsLowest ω order a e → IsLowest ω order (a + b) e
    | ⟨c, weight, nonzero, rest⟩ =>
      have later := right.spanned.mono (Q := order.Less e) fun _ next =>
        next.elim (· ▸ less) (List.lt_trans less)
      ⟨c, weight, nonzero, (rest.add later).congr (by grind only)⟩
  exact (order.less_or_less different).imp (lower · right left)
    fun less => (by grind only : b + a = a + b) ▸ lower less left right

variable [Domain L]

theorem mul (left : IsLowest ω order a e) (right : IsLowest ω order b f) :
    IsLowest ω order (a * b) (e + f) := by
  have all_right := right.spanned
  obtain ⟨⟨c, has_c, c_ne_zero, rest_a⟩, d, has_d, d_ne_zero, rest_b⟩ := And.intro left right
  have first := (Spanned.term (P := (· = e)) has_c rfl).mul rest_b (T := order.Less (e + f))
    fun _ _ same less => same ▸ less.add_left e
  have others := rest_a.mul all_right (T := order.Less (e + f)) fun g _ less next =>
    next.elim (· ▸ less.add_right f) fun later =>
      List.lt_trans (less.add_right f) (later.add_left g)
  exact ⟨c * d, (weights ω).has_mul has_c has_d, mul_ne_zero c_ne_zero d_ne_zero,
    (first.add others).congr (by rw [Exponent.at_add]; grind only)⟩

theorem unique (independent : Independent ω) (one : IsLowest ω order a e)
    (two : IsLowest ω order a f) : e = f := by
  obtain same | less := one.hasTerm.allowed independent two.spanned
  · exact same
  obtain same | more := two.hasTerm.allowed independent one.spanned
  · exact same.symm
  exact absurd less (List.lt_asymm more)

end IsLowest

/-- A polynomial that is not zero has a lowest term. -/
theorem Spanned.exists_lowest [Domain L] {P : Exponent → Prop} (spanned : Spanned ω P a)
    (independent : Independent ω) (nonzero : a ≠ 0) (order : Order) :
    ∃ e, IsLowest ω order a e := by
  obtain ⟨terms, valid, equal⟩ := spanned.exists_terms
  have listed : Spanned ω (· ∈ terms.map (·.exponent)) a := equal ▸ .of_terms (by grind)
  generalize terms.map (·.exponent) = exponents at listed
  clear spanned valid equal
  induction exponents generalizing a with
  | nil => cases listed <;> contradiction
  | cons e rest ih =>
    obtain ⟨part, inside, outside⟩ := listed.split (· = e)
    obtain ⟨c, weight, rfl⟩ := inside.exists_weight fun _ => And.right
    by_cases alone : a - c * e.at ω = 0
    · exact ⟨e, c, weight, by grind only, alone ▸ .zero⟩
    obtain ⟨f, lowest⟩ := ih alone (outside.mono (by grind))
    by_cases absent : c = 0
    · exact ⟨f, (by grind only : a - c * e.at ω = a) ▸ lowest⟩
    have sum := lowest.add (.term weight absent) (lowest.hasTerm.allowed independent outside).2
    rw [show a - c * e.at ω + c * e.at ω = a by grind only] at sum
    exact sum.elim (⟨_, ·⟩) (⟨_, ·⟩)

end Galwalk
