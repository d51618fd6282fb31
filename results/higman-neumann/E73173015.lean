/- There is a magma that satisfies

    x = (y ◇ y) ◇ (((y ◇ y) ◇ y) ◇ ((x ◇ z) ◇ (y ◇ z)))

and does not satisfy

    x = y ◇ ((((z ◇ z) ◇ x) ◇ w) ◇ (((u ◇ u) ◇ y) ◇ w))

The statement is `Goal`, and the theorem `submission` proves it. `lean FILE` checks this file. -/
@[expose] public noncomputable section
set_option linter.all false

/-! ## The statement -/

class Magma (α : Type _) where
  op : α → α → α

infix:65 " ◇ " => Magma.op

@[reducible] def EquationLHS (G : Type _) [Magma G] : Prop := ∀ (x : G) (y : G) (z : G), x = (y ◇ y) ◇ (((y ◇ y) ◇ y) ◇ ((x ◇ z) ◇ (y ◇ z)))
@[reducible] def EquationRHS (G : Type _) [Magma G] : Prop := ∀ (x : G) (y : G) (z : G) (w : G) (u : G), x = y ◇ ((((z ◇ z) ◇ x) ◇ w) ◇ (((u ◇ u) ◇ y) ◇ w))
abbrev Goal : Prop := ∃ (G : Type) (_ : Magma G), EquationLHS G ∧ ¬ EquationRHS G

/-! ## The certificate -/

/- Carrier: trees built from the constants g0, g1, … by pairs ⟨a,b⟩, in which no pair hits. a · b is ⟨a,b⟩ unless a rule gives a hit. In a premise, a · b ⇒ h is a hit, and a · b ⇝ h is a hit or h = ⟨a,b⟩; its terms are in the carrier. |t| is the number of leaves of t.
  ⟨x,x⟩ · ⟨⟨⟨x,x⟩,x⟩,⟨⟨y,z⟩,⟨x,z⟩⟩⟩ → y
  ⟨x,x⟩ · ⟨⟨⟨x,x⟩,x⟩,⟨y,⟨x,z⟩⟩⟩ → w  if w · z ⇒ y  when |w| < |⟨⟨⟨x,x⟩,x⟩,⟨y,⟨x,z⟩⟩⟩|
  ⟨x,x⟩ · ⟨⟨⟨x,x⟩,x⟩,⟨⟨y,z⟩,w⟩⟩ → y  if x · z ⇒ w
  ⟨⟨x,x⟩,⟨x,x⟩⟩ · ⟨⟨⟨⟨x,x⟩,⟨x,x⟩⟩,⟨x,x⟩⟩,⟨y,y⟩⟩ → ⟨x,x⟩
  ⟨x,x⟩ · ⟨⟨⟨x,x⟩,x⟩,y⟩ → z  if ⟨z,w⟩ · ⟨x,w⟩ ⇒ y  when |⟨z,w⟩| < |⟨⟨⟨x,x⟩,x⟩,y⟩|, |⟨x,w⟩| < |⟨⟨⟨x,x⟩,x⟩,y⟩|
x = y · ((((z · z) · x) · w) · (((u · u) · y) · w)) fails at x = g0, y = g1, z = g2, w = g3, u = g4. -/
set_option maxRecDepth 9999
set_option genSizeOf false
set_option genInjectivity false
namespace submission
inductive T|g (i:Nat)|c (i:Nat) (a b:T)
open Nat renaming lt_of_le_of_lt→ly,le_trans→lx,le_of_eq→lq
open T Nat
set_option autoImplicit true
abbrev C:=False
noncomputable abbrev p:=c zero
def E(a b:T):=a=b
def Er:E H H:=rfl
def Eb:(¬E H I→C)→E H I:=Classical.byContradiction
def E.s:E H I→E I H:=Eq.symm
def E.t:E H I→E I L→E H L:=Eq.trans
def E.u(e:E H I)(f:E L I):E H L:=Eq.trans e f.symm
def E.v(e:E I H):E I L→E H L:=Eq.trans e.symm
def E.l(e:E (c H L S) (c I Y J)):E L Y:=T.noConfusion e λ_ e _=>e
def E.r(e:E (c H L S) (c I Y J)):E S J:=T.noConfusion e λ_ _=>id
def E.z(e:E I S):E L Y→E (c H I L) (c H S Y):=congr (congrArg _ e)
def E.a(e:E Y (c H L S))(f:E Y (c I J M)):=(e.v f).l
def E.b(e:E Y (c H L S))(f:E Y (c I J M)):=(e.v f).r
noncomputable def tag:T→Nat:=T.rec (λi=>succ (i.add i)) λi _ _ _ _=>i.add i
def E.x(e:E H I):(tag H).beq (tag I)=false→C:=(ne_of_beq_eq_false · (congrArg tag e))
def O{r:Prop}:C→r:=False.elim
abbrev Rel:=Prop→T→T→T→Prop
def W(P:Nat→Prop):=∃k,∀n,Nat.le k n→P n
noncomputable def m:T→Nat:=T.rec (λ_=>1) λ_ _ _=>Nat.add
def m0(a):0<m a:=a.rec (λ_=>le.refl) λ_ _ _ h _=>le_add_right_of_le h
def ml:m I<m (c H I L):=Nat.lt_add_of_pos_right (m0 L)
def mr:m L<m (c H I L):=Nat.lt_add_of_pos_left (m0 I)
def D(k:Nat)(a b:T):=Nat.le ((m a).add k) (m b)
abbrev Le:=D zero
abbrev Lt:=D zero.succ
def Z:D zero H H:=le.refl
def dn(h:D H I S)(l:m L<m I):D H.succ L S:=lx (Nat.add_lt_add_right l H) h
def D.l(h:D H (c I L S) Y):D H.succ L Y:=dn h ml
def D.r(h:D H (c I L S) Y):D H.succ S Y:=dn h mr
def D.v:D H I L→D zero I L:=le_of_add_right_le
def Zl(h:D zero.succ I H→C):D zero H I:=Nat.le_of_not_lt h
def Zt(h:D zero I H→C):D zero.succ H I:=Nat.lt_of_not_le h
def E.d(e:E H I):D zero I H:=lq (congrArg m e.symm)
def D.e(h:D H I S)(e:E I L):D H L S:=Eq.subst (motive:=(D H · S)) e h
def D.i(h:D H I S)(e:E L I):D H L S:=Eq.subst (motive:=(D H · S)) e.symm h
def D.t(h:D H L Y)(l:D (succ I) S L):D H.succ S Y:=dn h (ly (le_add_right _ I) l)
def D.u(h:D H I S)(l:D zero L I):D H L S:=lx (Nat.add_le_add_right l H) h
def D.w(h:D (succ H) I L):D zero.succ I L:=ly (le_add_right _ H) h
def D.f{r:Prop}(h:D (succ H) I I):r:=O (Nat.not_lt.2 (le_add_right _ H) h)
def D.h(h:D H J Y)(e:E J (c I L S)):=(h.e e).l
def D.k(h:D H J Y)(e:E J (c I L S)):=(h.e e).r
def D.o{r:Prop}(h:D H Y S)(e:E Y (c I S L)):r:=(h.h e).f
def D.s{r:Prop}(h:D H Y S)(e:E Y (c I L S)):r:=(h.k e).f
def D.d{r:Prop}(h:D (succ H) L I)(e:E L I):r:=(h.e e).f
def D.F{r:Prop}(h:D (succ H) L I)(e:E I L):r:=(h.i e).f
noncomputable def w(a):=Nat.pow 2 (m a)
noncomputable def rk:T→Nat:=T.rec (λ_=>zero) λ_ a b _ _=>(w a).add (w b)
def Q(x y a b):=Nat.lt (rk (p x y)) (rk (p a b))
def w0(a):Nat.lt zero (w a):=Nat.two_pow_pos _
def w1:Nat.le H I→(Nat.pow 2 H).le (Nat.pow 2 I):=Nat.pow_le_pow_right Nat.two_pos
def w2(h:Nat.lt (m H) (m L))(l:Nat.lt (m I) (m L)):((w H).add (w I)).le (w L):=Nat.le_of_mul_le_mul_right (lx (lq (Nat.add_mul ..)) (lx (Nat.add_le_add (w1 h) (w1 l)) (lq (Nat.mul_two _).symm))) Nat.two_pos
def w3(a):(rk a).le (w a):=a.rec (λ_=>Nat.zero_le _) λ_ _ _ _ _=>w2 ml mr
def D.q(h:Lt H S)(l:Lt I S):Q H I L S:=ly (w2 h l) (Nat.lt_add_of_pos_left (w0 L))
section
class Rules where R:Rel→T→T→T→Prop
open Rules
variable [Rules]
noncomputable def V:T→Prop×(T→Prop):=(measure rk).wf.fix λt=>T.casesOn (motive:=λt=>(∀s,Nat.lt (rk s) (rk t)→Prop×(T→Prop))→Prop×(T→Prop)) t (λ_ _=>(True,λ_=>C)) λi a b v=>let f o:=∀K:Rel,(∀q x y h (l:Q x y a b),(v _ l).2 h∨q∧E h (p x y)∧(v _ l).1→K q x y h)→R K a b o;let n:=(v a (ly (w3 a) (Nat.lt_add_of_pos_right (w0 b)))).1∧ (v b (ly (w3 b) (Nat.lt_add_of_pos_left (w0 a)))).1;(n∧(i=zero→∀o,¬f o),λo=>n∧f o)
def N(t):=(V t).1
def X(q:Prop)(a b o):=(V (p a b)).2 o∨q∧E o (p a b)∧N (p a b)
def F(a b o):=∀K:Rel,(∀⦃q x y h⦄,Q x y a b→X q x y h→K q x y h)→R K a b o
def Vc(i a b):V (c i a b)=((N a∧N b)∧(i=zero→∀o,¬F a b o),λo=>(N a∧N b)∧F a b o):=WellFounded.fix_eq ..
def Ng:N (g H):=Eq.mpr (congrArg Prod.fst (WellFounded.fix_eq ..)) trivial
attribute [irreducible] V
def Nc:N (c H I L)↔(N I∧N L)∧(H=zero→∀o,¬F I L o):=.of_eq (congrArg Prod.fst (Vc H I L))
def Vh:(V (p H I)).2 L↔(N H∧N I)∧F H I L:=.of_eq (congrArg (·.2 L) (Vc zero H I))
def N.l(h:N (c H I L)):N I:=(Nc.1 h).1.1
def N.r(h:N (c H I L)):N L:=(Nc.1 h).1.2
def N.e(h:N H)(e:E H I):N I:=Eq.subst e h
def N.k{r:Prop}(h:N (p H I))(f:F H I L):r:=O ((Nc.1 h).2 rfl L f)
def X.n(h:X H I L S):N I∧N L:=h.elim (λh=>(Vh.1 h).1) λh=>(Nc.1 h.2.2).1
def A(n q a b o):=Nat.lt (rk (p a b)) n∧X q a b o∧N o
def A.o(h:A H I L S Y):N Y:=h.2.2
def A.a(h:A H I L S Y):N L:=h.2.1.n.1
def A.b(h:A H I L S Y):N S:=h.2.1.n.2
class Closed:Prop where closed{n a b o}:R (A n) a b o→N a→N b→N o
variable [Closed]
def Xo(n:Nat):∀q a b o,Nat.lt (rk (p a b)) n→X q a b o→N o:=n.rec (λ_ _ _ _ l=>(Nat.not_lt_zero _ l).elim) λ_ i _ _ _ _ l h=>h.elim (λh=>(Vh.1 h).1.elim (Closed.closed ((Vh.1 h).2 _ λ_ _ _ _ r s=>have l:=Nat.lt_of_lt_of_le r (le_of_lt_succ l);⟨l,s,i _ _ _ _ l s⟩))) λh=>Eq.subst h.2.1.symm h.2.2
def X.a(h:X I L S Y)(l:Nat.lt (rk (p L S)) H):A H I L S Y:=⟨l,h,Xo _ _ _ _ _ l h⟩
def A.f(h:A H C I L S):F I L S:=(Vh.1 (h.2.1.resolve_right And.left)).2
def A.d(h:A (succ H) C I L S):R (A H) I L S:=h.f _ λ_ _ _ _ r s=>s.a (Nat.lt_of_lt_of_le r (le_of_lt_succ h.1))
def A.w(h:A H I L S Y):A (succ H) I L S Y:=⟨le.step h.1,h.2⟩
def A.y{r:Prop}(h:A H I L S Y)(x:E Y (p L S)→C)(y:A H C L S Y→C):r:=O<|h.2.1.elim (λv=>y ⟨h.1,.inl v,h.o⟩) λv=>x v.2.1
def A.s(h:A H C I L S):A H True I L S:=⟨h.1,h.2.1.imp_right (·.1.elim),h.o⟩
def A.m(h:A H I L S Y)(l:N (p L S)):E Y (p L S):=Eb λe=>h.y e λh=>l.k h.f
def U(n):=∀⦃a b o x⦄,A n C a b o→A n C a b x→E o x
def A.v(h:A H I L S Y)(u:U H)(f:F L S J):E Y J:=Eb λe=>h.y (λe=>(h.o.e e).k f) λl=>e (u l (X.a (.inl (Vh.2 ⟨h.2.1.n,f⟩)) h.1))
def A.q(h:A H L Y J M)(u:U H)(l:A I S Y J K):E M K:=Eb λe=>l.y (λv=>e (Eq.trans (h.m (l.o.e v)) v.symm)) λl=>e (h.v u l.f)
def A.z(h:A zero H I L S):C:=Nat.not_lt_zero _ h.1
def total(x:N H)(y:N I):∃o,X True H I o:=(Classical.em (∃o,F H I o)).elim (λh=>h.imp λ_ f=>.inl (Vh.2 ⟨⟨x,y⟩,f⟩)) λh=>⟨_,.inr ⟨trivial,rfl,Nc.2 ⟨⟨x,y⟩,λ_ o f=>h ⟨o,f⟩⟩⟩⟩
def G:={t//N t}
noncomputable def op(a b:G):G:=⟨_,Xo _ _ _ _ _ le.refl (total a.2 b.2).choose_spec⟩
def atom(a b:G):∃k,∀n,Nat.le k n→A n True a.1 b.1 (op a b).1:=⟨_,λ_=>(total a.2 b.2).choose_spec.a⟩
noncomputable def gen(i:Nat):G:=⟨g i,Ng⟩
def ext{a b:G}:E a.1 b.1→a=b:=Subtype.ext
def A.u(h:A H C I L S):R (A H) I L S:=h.w.d
def A.i(h:A H I L S Y)(e:E L J):A H I J S Y:=Eq.subst (motive:=(A H I · S Y)) e h
def A.j(h:A H I L S Y)(e:E S J):A H I L J Y:=Eq.subst (motive:=(A H I L · Y)) e h
abbrev Ag n(K:Rel→T→T→T→Prop):=∀{a b o x},A (succ n) C a b o→A (succ n) C a b x→¬E o x→K (A n) a b o
attribute [irreducible] op
def Wa{P:Nat→Prop}(a b:G)(h:W λn=>A n True a.1 b.1 (op a b).1→P n):W P:=h.elim λj h=>(atom a b).elim λk l=>⟨j.add k,λn e=>h n (le_of_add_right_le e) (l n (le_of_add_left_le e))⟩
def Wi{P:Nat→Prop}(h:∀n,P n):W P:=⟨zero,λn _=>h n⟩
def We{P:Prop}(h:W λ_=>P):P:=h.elim λk h=>h k le.refl
theorem infinite:∃f:Nat→G,∀i j:Nat,f i=f j→i=j:=⟨gen,λ_ _ e=>T.noConfusion (congrArg (·.1) e) id⟩
def val{a b:G}(e:a=b):E a.1 b.1:=congrArg (λa:G=>a.1) e
end
abbrev C0(K:Rel)(a b o:T):=∀{x y},E a (p x x)→E b (p (p (p x x) x) (p (p o y) (p x y)))→C
abbrev C1(K:Rel)(a b o:T):=∀{x y z},let B:=p (p (p x x) x) (p y (p x z));E a (p x x)→E b B→K C o z y→Lt o B→C
abbrev C2(K:Rel)(a b o:T):=∀{x y z},E a (p x x)→E b (p (p (p x x) x) (p (p o y) z))→K C x y z→C
abbrev C3(K:Rel)(a b o:T):=∀{x y},E a (p (p x x) (p x x))→E b (p (p (p (p x x) (p x x)) (p x x)) (p y y))→E o (p x x)→C
abbrev C4(K:Rel)(a b o:T):=∀{x y z},let B:=p (p (p x x) x) y;E a (p x x)→E b B→K C (p o z) (p x z) y→Lt (p o z) B→Lt (p x z) B→C
noncomputable instance rules:Rules:=⟨λK a b o=>C0 K a b o→C1 K a b o→C2 K a b o→C3 K a b o→C4 K a b o→C⟩
def D.j(h:D zero H L)(l:D zero I S):D zero (p H I) (p L S):=@Nat.add_le_add (m H) (m L) (m I) (m S) h l
def D.x(h:D zero (c H I L) S):D zero (p L I) S:=lx (lq (Nat.add_comm (m L) (m I))) h
def D.a(h:D zero (c H (c I L S) Y) J):D zero (p L (p S Y)) J:=lx (lq (Nat.add_assoc (m L) (m S) (m Y)).symm) h
def D.b(h:D zero (c H (c I L S) Y) J):D zero (p S (p L Y)) J:=lx (lq ((Nat.add_left_comm (m S) (m L) (m Y)).trans (Nat.add_assoc ..).symm)) h
def D.A(h:D zero J (c H (c I L S) Y)):D zero J (p L (p S Y)):=lx h (lq (Nat.add_assoc (m L) (m S) (m Y)))
def D.C(h:D zero (c H L S) (c I Y J))(l:D zero Y L):D zero S J:=@Nat.le_of_add_le_add_left (m L) _ _ (lx h (Nat.add_le_add_right l (m J)))
instance closed:Closed:=⟨λR a b=>Classical.byContradiction λI=>R (λc d=>I (b.e d).r.l.l) (λc d e f=>I e.a) (λc d e=>I (b.e d).r.l.l) (λc d e=>I ((a.e c).l.e e.s)) (λc d e f g=>I e.a.l)⟩
def A.k{r:Prop}(h:A H C I L S)(l:N (p I L)):r:=l.k h.f
variable{a b o x:T}{n n0:Nat}
abbrev A.k6(_:A I L a b o):=∀{P:Prop}{x},E a (p x x)→P
abbrev A.k4(_:A I L a b o):=∀{P:Prop}{x y z},E a (p x x)→E b (p (p (p x x) x) (p y (p x z)))→P
abbrev A.k3(_:A I L a b o):=∀{P:Prop}{x y},E a (p x x)→E b (p (p (p x x) x) y)→P
abbrev A.k5(_:A I L a b o):=∀{P:Prop}{x y z},E b (p (p (p x x) x) (p y (p x z)))→P
abbrev A.k2(_:A I L a b o):=∀{P:Prop}{x y z},E b (p (p (p x x) x) (p (p o y) z))→P
abbrev A.k1(_:A I L a b o):=∀{P:Prop}{x y z},E a (p x x)→E b (p (p (p x x) x) (p (p o y) z))→P
def R0:F (p a a) (p (p (p a a) a) (p (p b o) (p a o))) b:=λ_ Y I _ _ _ _=>I Er Er
def R1:let B:=p (p (p a a) a) (p b (p a o));A n0 C x o b→Lt x B→F (p a a) B x:=λa b _ Y _ I _ _ _=>I Er Er (Y (b.q Z.r.r.r.w) a.2.1) b
def R2:A n0 C a o x→F (p a a) (p (p (p a a) a) (p (p b o) x)) b:=λa _ Y _ _ I _ _=>I Er Er (Y (Z.l.l.l.w.q Z.r.l.r.w) a.2.1)
def R3:F (p (p a a) (p a a)) (p (p (p (p a a) (p a a)) (p a a)) (p b b)) (p a a):=λ_ Y _ _ _ I _=>I Er Er Er
def R4:let B:=p (p (p a a) a) b;A n0 C (p o x) (p a x) b→Lt (p o x) B→Lt (p a x) B→F (p a a) B o:=λa b c _ Y _ _ _ _ I=>I Er Er (Y (b.q c) a.2.1) b c
def S0 n:=∀⦃a b o⦄,A n C a b o→Le (p a o) b
def L0(I0:S0 n):S0 (succ n):=λ_ _ _=>λa=>Zl λb=>have c:a.k1:=λc d=>((b.v.e d).a.C c.s.d).r.l.l.f;a.d c (λd e f=>((((b.v.j (I0 f)).A.e (e.z Er)).a.a.C d.s.d).x.b.a.C Z).r.l.r.r.f) c (λd e f=>(b.h e).d (d.s.z f.s)) λd e f=>(((((b.v.j (I0 f)).A.e (e.z Er)).a.a.C d.s.d).x.b.a.a.C Z).x.b.b.C Z).r.r.f
def L1(I0:S0 n):U (succ n):=λ_ _ _ _=>
 have A0:Ag n C0:=λa b c=>λd e=>have f:b.k2:=λf=>O<|c (e.b f).l.l;b.d (λ_=>f) (λ_ g h=>((I0 h).r.i (e.b g).l).r.d (e.b g).r.r) (λ_=>f) (λg h i=>c (((e.b h).r.u (e.b h).l).l.v ((d.a g).u i))) λg h i=>(((I0 i).x.e ((e.b h).s.z Er)).b.a.C (d.a g).d).r.r.r.f;
 have A1:Ag n C1:=λa b c=>λd e f _=>b.d (A0 b a (c ·.s)) (λ_ g h _=>have i:f.k3:=λi j=>O<|have k:h.k3:=λk l=>O<|c (i.t ((j.a ((e.b g).r.r.t l)).l.u k));h.u k k k k k;f.u i i i i i) (λ_ g h=>((((I0 f).r.k (e.b g).l).u (I0 h)).r.i (e.b g).r).r.f) (λ_ g=>
  ((I0 f).r.i ((e.b g).r.u (e.b g).l)).r.f) λg h i=>(((I0 i).x.e ((e.b h).s.z Er)).b.a.C (d.a g).d).r.r.r.f;
 have A2:Ag n C2:=λa b c=>λd e f=>have g:b.k2:=λg=>O<|c (e.b g).l.l;b.d (λ_=>g) (A1 b a (c ·.s)) (λ_=>g) (λ_ h=>(I0 f).r.s ((e.b h).r.u (e.b h).l)) λh i j=>(((((I0 f).j (I0 j)).x.b.e ((e.b i).s.z Er)).a.b.C Z).x.b.b.a.C (d.a h).d).r.l.r.f;
 have A3:Ag n C3:=λa b c=>λd _ e=>b.d (A0 b a (c ·.s)) (A1 b a (c ·.s)) (A2 b a (c ·.s)) (λf _ g=>c (e.t ((d.a f).u g))) λf _ g=>O<|have h:g.k3:=λh i=>have j:=(d.a f).t i.l;((j.l.v j.r).u h.l).s.d.l.F h.l;g.u h h h h h;
 have A4:Ag n C4:=λa b c=>λd _ e=>O<|b.d (A0 b a (c ·.s)) (A1 b a (c ·.s)) (A2 b a (c ·.s)) (A3 b a (c ·.s)) λf _ g=>O<|have h:e.k3:=λh i=>O<|have j:g.k3:=λj k=>O<|c (h.l.t ((i.l.a ((d.a f).t k.l)).l.u j.l));g.u j j j j j;e.u h h h h h;
 λa b=>Eb λc=>a.d (A0 a b c) (A1 a b c) (A2 a b c) (A3 a b c) (A4 a b c)
theorem all (n:Nat):S0 n∧U n:=n.rec ⟨λ_ _ _ h=>O h.z,λ_ _ _ _ h=>O h.z⟩ λn I=>have J0:=@L0 n I.1;have J1:=@L1 n I.1;⟨J0,J1⟩
theorem M0{a b o x y z u v s t}(n:Nat):A n True b b o→A n True o b x→A n True a y z→A n True b y u→A n True z u v→A n True x v s→A n True o s t→E a t:=have I0:=(all n).1;have I1:=(all n).2;λa b c d e f g=>Eb λh=>a.y (λi=>have j:=g.i i;open T in b.y (λk=>
  have l:=k.t (i.z Er);f.y (λm=>c.y (λo=>d.y (λp=>e.y (λq=>h ((j.j (m.t (l.z (q.t (o.z p))))).v I1 R0).s) λq=>have r:q.k4:=λr s=>have t:=o.v r;(t.l.t (t.r.v (p.b s))).d.r.l.F t.l;q.u r r (λs t u=>((I0 u).l.h ((o.b s).v (p.b t))).r.f) (λs t u=>
  h ((j.j (m.t (l.z Er))).v I1 (R4 ((q.i o).j p) ((Z.l.r.h (p.a t)).i (o.v s)).w (Zt λv=>(v.a.a.C Z).r.r.d (u.u (o.b s))))).s) λs t u=>((I0 u).x.C ((p.b t).v (o.b s)).d).r.f) λp=>e.y (λq=>h ((j.j (m.t (l.z (q.t (o.z Er))))).v I1 (R2 p)).s) λq=>
  ((I0 p).r.u (I0 q)).l.s o) λo=>d.y (λp=>e.y (λq=>h ((j.j (m.t (l.z (q.t (Er.z p))))).v I1 (R1 o (Z.r.r.r.u (I0 o)).l.w)).s) λq=>open T in q.u (λr s=>have t:=p.b s;have u:o.k2:=λu=>(t.b u).l.d.l.o r;o.u (λ_=>u) (λ_ v=>(t.b v).r.d.l.F (t.a v).r) (λ_=>u) (λ_ v w=>
  have x:=t.v v;((r.a w).s.d.i ((x.l.r.v x.r.r).u x.r.l)).l.f) λ_ v w=>(((I0 w).x.e ((t.b v).s.z Er)).b.C (t.a v).r.d).r.r.f) (λr s t _=>have u:=p.b s;open T in have v:o.k2:=λv=>(u.b v).l.d.l.o r;o.u (λ_=>v) (λ_ w x _=>have y:=u.v w;have z:=y.r.r;have A:=y.l;have B:=y.r.l;x.u (λC D=>
  have E:=r.a C;have F:t.k2:=λF=>have G:=z.v F;have J:=(D.a G.r).l.t A;(G.l.a (((E.t J.l).v (E.t J.r)).t G.l).l).s.d.l.f;t.u (λ_=>F) (λ_ G J=>have K:=D.b (z.b G);(((I0 J).l.k A).k (z.a G)).d (K.l.v (((B.v E).z Er).t K.r))) (λ_=>F) (λ_ G=>
  have J:=D.v (z.b G);((J.r.u J.l).r.u E).s.d.l.F E) λ_ G J=>((((I0 J).a.e (A.z Er)).b.e ((z.a G).z Er)).a.a.C Z).r.r.r.l.f) (λC D E=>E.k ((x.b.e D).r.r.e (((r.a C).v B).z Er))) (λC D E=>E.k ((x.b.e D).r.l.e ((B.v (r.a C)).z Er))) (λ_ C _=>
  have D:t.k2:=λD=>have E:=z.v D;have F:=(C.a E.r).l.t A;(E.l.a (F.l.l.v (F.r.t E.l).l)).s.d.l.f;t.u (λ_=>D) (λ_ E F=>have G:=C.b (z.b E);(((I0 F).l.k A).k (z.a E)).d (G.l.v G.r)) (λ_=>D) (λ_ E=>have F:=C.v (z.b E);((F.r.u F.l).l.a (F.r.u F.l).r).s.d.l.f) λ_ E F=>
  ((((I0 F).a.e (A.z Er)).b.e ((z.a E).z Er)).a.a.C Z).r.r.r.l.f) λC _ D=>(I0 D).l.d ((B.v (r.a C)).z Er)) (λ_=>v) (λ_ w x=>have y:=u.v w;((I0 t).r.k y.l).l.d ((r.a x).v (y.r.l.u y.r.r))) λ_ w x=>((((((((((I0 t).j ((I0 x).j ((I0 x).j (I0 x)))).x.a.b.e ((u.b w).s.z Er)).b.C Z).A.x.b.b.b.e ((u.a w).z Er)).a.a.C Z).x.b.b.b.a.b.C Z).A.x.b.b.b.a.C Z).x.b.a.a.a.b.C Z).x.b.b.b.b.C Z).r.r.l.l.r.f) (λr s t=>
  have u:=p.b s;have v:o.k5:=λv=>((I0 t).r.k (u.b v)).l.F (u.a v).r;o.u (λ_=>v) (λ_=>v) (λ_ w x=>(((I0 t).r.h (u.b w)).r.u (I0 x)).l.F (u.a w).r) (λ_ w x=>have y:t.k3:=λy z=>(y.a ((r.a x).t ((u.a w).r.a z))).d.l.f;t.u y y y y y) λ_ w x=>
  O<|have y:x.k4:=λy z=>(r.b (y.l.t (y.r.v z.r))).d.l.o (y.l.v r);x.u y y (λz A B=>have C:=r.v (z.l.t (z.r.v A.r));(I0 B).r.s (C.r.v C.l)) (λz A _=>have B:t.k3:=λB C=>(((u.a w).r.t A.l).a C).l.l.s.d.o ((r.a z.l).v B);t.u B B B B B) λz A B=>
  ((I0 B).x.C (A.r.v z.r).d).r.f) (λ_ r _=>have s:=p.b r;have t:o.k5:=λt=>((s.a t).b (s.b t)).d.l.f;o.u (λ_=>t) (λ_=>t) (λu v w=>w.k (c.a.e (u.t (Er.z ((s.a v).a (s.b v)).r)))) (λ_ u=>have v:=(s.a u).v (s.b u);(v.r.u v.l).l.d.l.f) λ_ u v=>
  (((I0 v).x.e (((s.b u).v (s.a u)).z Er)).a.a.C Z).r.r.r.f) λr s t=>(((((I0 o).j (I0 t)).x.b.C (p.b s).s.d).x.b.e (r.z Er)).a.C Z).r.r.r.f) λp=>have q:o.k3:=(λq r=>O<|have s:p.k3:=(λs t=>have u:=i.t (s.z s);have v:=o.q I1 (p.i (s.u (q.t (r.a t).l)));e.y (λw=>
  h (q.t ((r.a t).l.u (((g.i u).j (m.t ((k.t (u.z s)).z (w.t (Er.z v.s))))).v I1 R3)))) λw=>(I0 w).l.d v);p.u s s s s s);o.u q q q q q) λm=>have o:m.k6:=λo=>(k.b o).d.o ((k.a o).v i);m.u o o o o o) λk=>(I0 k).l.o i) λi=>(I0 i).l.f
theorem Y{a b o x y z u v}(n:Nat):A n True (g 2) (g 2) a→A n True a (g 0) b→A n True b (g 3) o→A n True (g 4) (g 4) x→A n True x (g 1) y→A n True y (g 3) z→A n True o z u→A n True (g 1) u v→E (g 0) v→C:=λ_ _ _ _ _ _ _ a b=>
  a.y (λc=>(b.t c).x rfl) λc=>have d:c.k6:=λd=>O<|d.x rfl;c.u d d d d d
noncomputable instance magma:Magma G:=⟨op⟩
theorem goal:Goal:=⟨G,magma,λx0 x1 x2=>ext (We (Wa _ _ (Wa _ _ (Wa _ _ (Wa _ _ (Wa _ _ (Wa _ _ (Wa _ _ (Wi M0))))))))),λh=>(We (Wa (gen 1) (op (op (op (op (gen 2) (gen 2)) (gen 0)) (gen 3)) (op (op (op (gen 4) (gen 4)) (gen 1)) (gen 3))) (Wa (op (op (op (gen 2) (gen 2)) (gen 0)) (gen 3)) (op (op (op (gen 4) (gen 4)) (gen 1)) (gen 3)) (Wa (op (op (gen 4) (gen 4)) (gen 1)) (gen 3) (Wa (op (gen 4) (gen 4)) (gen 1) (Wa (gen 4) (gen 4) (Wa (op (op (gen 2) (gen 2)) (gen 0)) (gen 3) (Wa (op (gen 2) (gen 2)) (gen 0) (Wa (gen 2) (gen 2) (Wi Y))))))))):E _ _→C) (val (h (gen 0) (gen 1) (gen 2) (gen 3) (gen 4)))⟩
end submission
theorem submission:Goal:=submission.goal

-- To list the axioms that this rests on, add: #print axioms submission
