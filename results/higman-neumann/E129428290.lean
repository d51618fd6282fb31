/- There is a magma that satisfies

    x = (((y ◇ y) ◇ (((z ◇ z) ◇ w) ◇ x)) ◇ y) ◇ (w ◇ y)

and does not satisfy

    x = y ◇ ((((z ◇ z) ◇ x) ◇ w) ◇ (((u ◇ u) ◇ y) ◇ w))

The statement is `Goal`, and the theorem `submission` proves it. `lean FILE` checks this file. -/
@[expose] public noncomputable section
set_option linter.all false

/-! ## The statement -/

class Magma (α : Type _) where
  op : α → α → α

infix:65 " ◇ " => Magma.op

@[reducible] def EquationLHS (G : Type _) [Magma G] : Prop := ∀ (x : G) (y : G) (z : G) (w : G), x = (((y ◇ y) ◇ (((z ◇ z) ◇ w) ◇ x)) ◇ y) ◇ (w ◇ y)
@[reducible] def EquationRHS (G : Type _) [Magma G] : Prop := ∀ (x : G) (y : G) (z : G) (w : G) (u : G), x = y ◇ ((((z ◇ z) ◇ x) ◇ w) ◇ (((u ◇ u) ◇ y) ◇ w))
abbrev Goal : Prop := ∃ (G : Type) (_ : Magma G), EquationLHS G ∧ ¬ EquationRHS G

/-! ## The certificate -/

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
abbrev C0(K:Rel)(a b o:T):=∀{x y z},E a (p x y)→E b (p x (p (p o (p y (p z z))) (p x x)))→C
abbrev C1(K:Rel)(a b o:T):=∀{x y z},let B:=p y (p z z);let H:=p x (p B (p x x));let I:=p B y;E a (p x B)→E b H→E o I→K True B y I→Lt I (p (p x B) H)→C
abbrev C2(K:Rel)(a b o:T):=∀{x y},let B:=p y y;let H:=p B B;let I:=p x (p (p H B) (p x x));let J:=p B H;E a (p x B)→E b I→E o J→K True B H J→Lt J I→C
abbrev C3(K:Rel)(a b o:T):=∀{x y z},E b (p x (p (p o (p y (p z z))) (p x x)))→K C x y a→C
abbrev C4(K:Rel)(a b o:T):=∀{x y z},let B:=p y (p z z);let H:=p x (p B (p x x));let I:=p B y;E b H→E o I→K C x B a→K True B y I→Lt I H→C
noncomputable instance rules:Rules:=⟨λK a b o=>C0 K a b o→C1 K a b o→C2 K a b o→C3 K a b o→C4 K a b o→C⟩
def Zg:D zero (g H) I:=m0 I
def D.E(h:D H S I)(e:E I L):D H S L:=Eq.subst e h
def D.j(h:D zero H L)(l:D zero I S):D zero (p H I) (p L S):=@Nat.add_le_add (m H) (m L) (m I) (m S) h l
def D.G(h:D zero.succ H I):D zero (p H (g zero)) I:=h
def D.x(h:D zero (c H I L) S):D zero (p L I) S:=lx (lq (Nat.add_comm (m L) (m I))) h
def D.a(h:D zero (c H (c I L S) Y) J):D zero (p L (p S Y)) J:=lx (lq (Nat.add_assoc (m L) (m S) (m Y)).symm) h
def D.b(h:D zero (c H (c I L S) Y) J):D zero (p S (p L Y)) J:=lx (lq ((Nat.add_left_comm (m S) (m L) (m Y)).trans (Nat.add_assoc ..).symm)) h
def D.C(h:D zero (c H L S) (c I Y J))(l:D zero Y L):D zero S J:=@Nat.le_of_add_le_add_left (m L) _ _ (lx h (Nat.add_le_add_right l (m J)))
instance closed:Closed:=⟨λR a b=>Classical.byContradiction λI=>R (λc d=>I (b.e d).r.l.l) (λc d e f g=>I (f.o.e e.s)) (λc d e f g=>I (f.o.e e.s)) (λc d=>I (b.e c).r.l.l) (λc d e f g=>I (f.o.e d.s))⟩
def A.k{r:Prop}(h:A H C I L S)(l:N (p I L)):r:=l.k h.f
def N.M(h:N (p H I)):A (succ (rk (p H I))) True H I (p H I):=⟨le.refl,.inr ⟨trivial,rfl,h⟩,h⟩
def A.e(h:A H I L S Y)(e:E Y J):A H I L S J:=Eq.subst e h
variable{a b o x y:T}{n n0 n1:Nat}
abbrev A.k7(_:A I L a b o):=∀{P:Prop}{x y z u v},E a (p x y)→E b (p x (p (p z (p u v)) (p x x)))→P
abbrev A.k1(_:A I L a b o):=∀{P:Prop}{x y z},E b (p x (p (p o (p y (p z z))) (p x x)))→P
abbrev A.k6(_:A I L a b o):=∀{P:Prop}{x y z u},E b (p x (p (p y (p z u)) (p x x)))→P
abbrev A.k5(_:A I L a b o):=∀{P:Prop}{x y z},E b (p x (p (p y (p z z)) (p x x)))→P
abbrev A.k8(_:A I L a b o) n:=∀{P:Prop}{x y z},let B:=p y (p z z);E b (p x (p B (p x x)))→A n True B y (p B y)→P
abbrev A.k4(_:A I L a b o):=∀{P:Prop}{x y z},E b (p x (p (p y (p z z)) (p x x)))→E o (p (p y (p z z)) y)→P
abbrev A.k3(_:A I L a b o):=∀{P:Prop}{x y z u v},E b (p x (p (p y (p z z)) (p x x)))→E o (p (p u v) y)→P
abbrev A.k2(_:A I L a b o):=∀{P:Prop}{x y z u v},let B:=p x (p (p y (p z z)) (p x x));E b B→E o (p (p u v) y)→Lt (p (p u v) y) B→P
def R0:F (p a b) (p a (p (p o (p b (p x x))) (p a a))) o:=λ_ Y I _ _ _ _=>I Er Er
def R1:let B:=p b (p o o);let H:=p B b;let I:=p a (p B (p a a));A n0 True B b H→Lt H (p (p a B) I)→F (p a B) I H:=λa b _ Y _ I _ _ _=>I Er Er Er (Y (Z.r.l.w.q Z.r.l.l.w) a.2.1) b
def R2:let B:=p b b;let H:=p B B;let I:=p B H;let J:=p a (p (p H B) (p a a));A n0 True B H I→Lt I J→F (p a B) J I:=λa b _ Y _ _ I _ _=>I Er Er Er (Y (Z.r.l.l.l.w.q Z.r.l.l.w) a.2.1) b
def R3:A n0 C b x a→F a (p b (p (p o (p x (p y y))) (p b b))) o:=λa _ Y _ _ _ I _=>I Er (Y (Z.l.q Z.r.l.r.l.w) a.2.1)
def R4:let B:=p o (p x x);let H:=p B o;let I:=p b (p B (p b b));A n0 C b B a→A n1 True B o H→Lt H I→F a I H:=λa b c _ Y _ _ _ _ I=>I Er Er (Y (Z.l.q Z.r.l.w) a.2.1) (Y (Z.r.l.w.q Z.r.l.l.w) b.2.1) c
def S0 n:=∀⦃a b o⦄,A n C a b o→Lt a b
def S1 n:=∀⦃a b o⦄,A n True a b o→Le o (p a b)
def L0(I1:S1 n):S0 (succ n):=λ_ _ _=>λa=>Zt λb=>a.d (λc d=>(((b.E c).e d).C Z).l.r.l.f) (λc d=>(((b.E c).e d).C Z).l.f) (λc d=>(((b.E c).e d).C Z).l.l.l.f) (λc d=>((((b.j (I1 d.s)).x.C Z).e c).C Z).l.r.l.f) λc _ d=>((((b.j (I1 d.s)).x.C Z).e c).C Z).l.f
def L1:S1 (succ n):=λ_ _ _=>λa=>Zl λb=>a.y (λc=>b.F c) λc=>have d:c.k1:=λd=>(b.r.k d).l.l.f;have e:c.k2:=λe f g=>((b.r.e e).t g).F f;c.d (λ_=>d) (λf g h _ i=>((b.e (f.z g)).t i).F h) (λ_ g h _=>e g h) d λf g _ _=>e f g
def L2(I1:S1 n):U (succ n):=λ_ _ _ _=>
 have A0:Ag n C0:=λa b c=>λd e=>have f:b.k1:=λf=>O<|c (e.b f).l.l;b.d (λ_=>f) (λg h=>((e.b h).l.r.l.s.d.k (d.b g)).l.f) (λg h=>(e.b h).l.r.l.s.d.o (d.b g)) f λg _ h=>have i:=(e.b g).l.r;have j:=i.r.u i.l;O<|have k:h.k1:=λk=>(((j.t (i.l.t k.r.l)).l.d.k d).i j).l.f;have l:h.k3:=(λl m=>
  have o:=j.t (i.l.t l.r.l);(((j.t (d.b m)).u o.l).t o.r).l.s.d.o o.r);h.u (λ_=>k) (λ_=>l) (λ_=>l) k l;
 have A1:Ag n C1:=λa b c=>λd e f=>O<|have g:b.k4:=λg h=>O<|c (f.t (((e.b g).l.z (e.b g).l.l).u h));b.d (A0 b a (c ·.s)) (λ_=>g) (λh i=>have j:=d.b h;(((j.r.u j.l).t (e.b i).l.l).l.d.l.i j.r).l.f) (λh i=>(((I1 i.s).e d).C (e.a h).d).r.l.d (e.b h).l.r.l) g;
 have A2:Ag n C2:=λa b c=>λd e f=>O<|b.d (A0 b a (c ·.s)) (A1 b a (c ·.s)) (λg _ h=>have i:=d.b g;O<|c (f.t ((i.z (i.z i)).u h))) (λg h=>(((I1 h.s).e d).C (e.a g).d).l.d (e.b g).l.r.l) λg _ h=>have i:=(e.b g).l.r.l;O<|have j:h.k1:=(λj=>
  ((i.t j.r.l).d.l.k d).l.f);have k:h.k5:=λk=>(((i.t k.r.l).a (i.t k.r.r)).d.i ((e.b g).l.l.t k.l)).l.l.o (i.t k.r.l);h.u (λ_=>j) (λ_=>k) (λ_=>k) j k;
 have A3:Ag n C3:=λa b c=>λd e=>have f:b.k1:=λf=>O<|c (d.b f).l.l;have g:b.k5:=λg=>have h:=(d.b g).l.r;O<|have i:e.k6:=λi=>have j:=(h.r.u h.l).t i;j.r.d.r.l.F j.l;e.u (λ_=>i) (λ_=>i) (λ_=>i) i i;b.d (λ_=>f) (λ_=>g) (λ_=>g) f g;
 have A4:Ag n C4:=λa b c=>λd e=>O<|have f:b.k4:=λf g=>O<|c (e.t (((d.b f).l.z (d.b f).l.l).u g));b.d (A0 b a (c ·.s)) (λ_=>f) (A2 b a (c ·.s)) (A3 b a (c ·.s)) f;
 λa b=>Eb λc=>a.d (A0 a b c) (A1 a b c) (A2 a b c) (A3 a b c) (A4 a b c)
theorem all (n:Nat):S0 n∧S1 n∧U n:=n.rec ⟨λ_ _ _ h=>O h.z,λ_ _ _ h=>O h.z,λ_ _ _ _ h=>O h.z⟩ λn I=>have J0:=@L0 n I.2.1;have J1:=@L1 n;have J2:=@L2 n I.2.1;⟨J0,J1,J2⟩
theorem M0{a b o x y z u v s t d e}(n:Nat):A n True b o x→A n True y y z→A n True o z u→A n True a u v→A n True b b s→A n True v s t→A n True b t d→A n True x d e→E a e:=have I0:=(all n).1;have I2:=(all n).2.2;λa b c d e f g h=>
  Eb λi=>b.y (λj=>c.y (λk=>have l:=k.t (Er.z j);e.y (λm=>f.y (λo=>a.y (λp=>d.y (λq=>g.y (λr=>i (((h.i p).j (r.t (Er.z (o.t ((q.t (Er.z l)).z m))))).v I2 R0).s) λr=>r.u (λs t=>(s.b (m.a (o.b t))).d.l.f) (λs t=>have u:=o.v t;have v:=s.v (m.a u.r);((((v.r.r.u v.r.l).u v.l).u u.l).t q).l.s.d.o (v.r.l.v (v.l.v (u.l.v q)))) (λs t=>
  have u:=o.v t;have v:=m.v u.r;have w:=q.v (u.l.t (s.a v.l));have x:=k.v w.r;have y:=j.v x.r;((((y.u x.l).t (x.l.t (((s.b v.r).u u.l).t q).l)).t w.l).l.d.i y).l.f) (λs t=>have u:=o.v s;have v:=m.v u.r;((I0 t).h (u.l.v q)).F (((v.l.b v.r).u u.l).t q).l) λs _ t=>
  have u:=o.v s;have v:=m.v u.r;have w:=((v.l.b v.r).u u.l).t q;O<|have x:t.k6:=λx=>((k.a ((w.l.v w.r).v (w.l.v x.r.r))).d.k (x.l.v ((v.l.a v.r).t (u.l.v q)))).o k;t.u (λ_=>x) (λ_=>x) (λ_=>x) x x) λq=>open T in q.u (λr s=>have t:=j.v (k.b s);have u:=t.l.b t.r;have v:=k.a s;have w:=u.u v;have x:=t.l.a t.r;g.y (λy=>
  i (r.t ((u.s.z Er).u (((h.i (p.t (Er.z w.s))).j (y.t (Er.z (o.t ((x.u u).z m))))).v I2 (R1 (((d.a.e r).M.i u.s).e (u.s.z Er)) (Zt λz=>(z.b.C Z).r.r.l.l.f)))))) λy=>y.u (λz A=>(z.b (m.a (o.b A))).d.l.f) (λz A=>have B:=o.v A;have C:=z.v (m.a B.r);((((((C.r.r.u C.r.l).u C.l).u B.l).t x).u v).u w).l.s.d.o (C.r.l.v (C.l.v (B.l.v (x.u u))))) (λz A=>
  have B:=o.v A;have C:=m.v B.r;have D:=w.t (v.t (x.v (B.l.t (z.a C.l))));((D.r.l.t (((((z.b C.r).u B.l).t x).u v).u w).l).d.h D.l).F D.r.l) (λz A=>have B:=o.v z;have C:=m.v B.r;A.k (d.a.e (r.t ((x.v B.l).z (((((C.l.b C.r).u B.l).t x).u v).u w).l.s)))) λz _ A=>
  have B:=o.v z;have C:=m.v B.r;have D:=((((C.l.b C.r).u B.l).t x).u v).u w;have E:=D.l.v D.r;O<|have F:A.k6:=λF=>have G:=E.b (D.l.v F.r.l);((((((((G.v (E.a (D.l.v F.r.r))).u F.l).t (C.l.a C.r)).u B.l).t x).u v).u w).l.d.h E).o G;A.u (λ_=>F) (λ_=>F) (λ_=>F) F F) (λr s t=>
  have u:=k.v s;have v:=j.v u.r;have w:=v.l.b v.r;have x:=v.l.a v.r;have y:=x.u w;have z:=w.u u.l;g.y (λA=>i (r.t ((w.s.z (y.z Er)).u (((h.i (p.t (Er.z z.s))).j (A.t (Er.z (o.t ((t.t ((y.z Er).z y)).z m))))).v I2 (R2 ((((d.a.e r).M.i w.s).j (y.z Er)).e (w.s.z (y.z Er))) (Zt λB=>
  ((B.x.a.a.a.C Z).C Z).l.f)))))) λA=>have B:A.k5:=λB=>have C:=m.v (o.b B);have D:=((C.l.b C.r).u (o.a B)).t t;((((D.l.v D.r).t x).u u.l).u z).l.s.d.o y;A.u (λC D=>(C.b (m.a (o.b D))).d.l.f) (λ_=>B) (λ_=>B) (λC D=>have E:=o.v C;have F:=m.v E.r;((I0 D).h (E.l.v t)).F (((F.l.b F.r).u E.l).t t).l) B) (λ_ r=>
  have s:=k.v r;have t:=j.v s.r;(((t.l.b t.r).u s.l).u ((t.l.a t.r).u s.l)).l.d.l.f) (λr s=>have t:=j.v (k.b r);((I0 s).i (t.l.b t.r)).l.f) λr _ s=>have t:=j.v (k.b r);O<|have u:s.k6:=λu=>((u.r.l.a u.r.r).d.h (u.l.v ((t.l.a t.r).u (t.l.b t.r)))).o u.r.l;s.u (λ_=>u) (λ_=>u) (λ_=>u) u u) λp=>
  open T in d.y (λq=>g.y (λr=>i ((h.j (r.t (Er.z (o.t ((q.t (Er.z l)).z m))))).v I2 (R3 p)).s) λr=>have s:r.k5:=λs=>have t:=m.v (o.b s);have u:=((t.l.b t.r).u (o.a s)).t q;((I0 p).k t.l).l.o (u.l.t ((u.l.v u.r).t k));r.u (λt u=>(t.b (m.a (o.b u))).d.l.f) (λ_=>s) (λ_=>s) (λt u=>
  have v:=o.v t;have w:=m.v v.r;((I0 u).h (v.l.v q)).F (((w.l.b w.r).u v.l).t q).l) s) λq=>have r:q.k5:=λr=>have s:=j.v (k.b r);O<|have t:p.k6:=λt=>have u:=((s.l.b s.r).u (k.a r)).t t;u.r.d.r.l.F u.l;p.u (λ_=>t) (λ_=>t) (λ_=>t) t t;q.u (λs t=>
  have u:=j.v (k.b t);have v:=u.l.b u.r;have w:=u.l.a u.r;have x:=k.a t;have y:=v.u x;g.y (λz=>i (s.t ((v.s.z Er).u ((h.j (z.t (Er.z (o.t ((w.u v).z m))))).v I2 (R4 (p.j y.s) (((d.a.e s).M.i v.s).e (v.s.z Er)) (Zt λA=>have B:p.k7:=(λB C=>
  ((A.x.a.C Z).r.h B).F (y.t C).l);p.u B B B (λC D=>((I0 D).i ((y.t C).r.l.b (y.t C).r.r)).l.f) λC _ D=>have E:=(y.t C).r.l.v (y.t C).r.r;O<|have F:D.k6:=λF=>((F.r.l.a F.r.r).d.h (F.l.v (E.l.u E.r))).o F.r.l;D.u (λ_=>F) (λ_=>F) (λ_=>F) F F)))))) λz=>
  have A:z.k8 n:=λA B=>have C:=m.v (o.b A);have D:=(C.l.a C.r).t ((o.a A).v (w.u x));p.k (a.o.e ((p.q I2 ((B.i C.l.s).j D)).t (C.l.s.z D)));z.u (λB C=>(B.b (m.a (o.b C))).d.l.f) (λ_ C _=>A C) (λB C=>have D:=o.v C;have E:=m.v D.r;have F:=y.t (x.t (w.v (D.l.t (B.a E.l))));((F.r.l.t (((((B.b E.r).u D.l).t w).u x).u y).l).d.h F.l).F F.r.l) (λB C=>
  have D:=o.v B;have E:=m.v D.r;C.k (d.a.e (s.t ((w.v D.l).z (((((E.l.b E.r).u D.l).t w).u x).u y).l.s)))) λB _ _=>A B) (λ_=>r) (λ_=>r) (λs t=>have u:=j.v (k.b s);((I0 t).i (u.l.b u.r)).l.f) r) λo=>have p:o.k6:=λp=>(m.b p).d.r.l.F (m.a p);o.u (λ_=>p) (λ_=>p) (λ_=>p) p p) λm=>
  (I0 m).f) λk=>have l:k.k6:=λl=>(j.b l).d.r.l.F (j.a l);k.u (λ_=>l) (λ_=>l) (λ_=>l) l l) λj=>(I0 j).f
theorem Y{a b o x y z u v}(n:Nat):A n True (g 3) (g 3) a→A n True (g 2) a b→A n True (g 1) b o→A n True (g 4) (g 4) x→A n True (g 0) x y→A n True (g 1) y z→A n True o z u→A n True u (g 2) v→E (g 0) v→C:=have I0:=(all n).1;λ_ _ _ _ _ _ _ a b=>
  a.y (λc=>(b.t c).x rfl) λc=>((I0 c).G.l.u Zg).f
noncomputable instance magma:Magma G:=⟨λa b=>op b a⟩
theorem goal:Goal:=⟨G,magma,λx0 x1 x3 x2=>ext (We (Wa _ _ (Wa _ _ (Wa _ _ (Wa _ _ (Wa _ _ (Wa _ _ (Wa _ _ (Wa _ _ (Wi M0)))))))))),λh=>(We (Wa (op (op (gen 1) (op (gen 2) (op (gen 3) (gen 3)))) (op (gen 1) (op (gen 0) (op (gen 4) (gen 4))))) (gen 2) (Wa (op (gen 1) (op (gen 2) (op (gen 3) (gen 3)))) (op (gen 1) (op (gen 0) (op (gen 4) (gen 4)))) (Wa (gen 1) (op (gen 0) (op (gen 4) (gen 4))) (Wa (gen 0) (op (gen 4) (gen 4)) (Wa (gen 4) (gen 4) (Wa (gen 1) (op (gen 2) (op (gen 3) (gen 3))) (Wa (gen 2) (op (gen 3) (gen 3)) (Wa (gen 3) (gen 3) (Wi Y))))))))):E _ _→C) (val (h (gen 0) (gen 2) (gen 4) (gen 1) (gen 3)))⟩
end submission
theorem submission:Goal:=submission.goal

-- To list the axioms that this rests on, add: #print axioms submission
