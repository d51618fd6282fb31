/- There is a magma that satisfies

    x = (((y ◇ y) ◇ (z ◇ x)) ◇ (((w ◇ w) ◇ y) ◇ z)) ◇ y

and does not satisfy

    x = y ◇ ((((z ◇ z) ◇ x) ◇ w) ◇ (((u ◇ u) ◇ y) ◇ w))

The statement is `Goal`, and the theorem `submission` proves it. `lean FILE` checks this file. -/
@[expose] public noncomputable section
set_option linter.all false

/-! ## The statement -/

class Magma (α : Type _) where
  op : α → α → α

infix:65 " ◇ " => Magma.op

@[reducible] def EquationLHS (G : Type _) [Magma G] : Prop := ∀ (x : G) (y : G) (z : G) (w : G), x = (((y ◇ y) ◇ (z ◇ x)) ◇ (((w ◇ w) ◇ y) ◇ z)) ◇ y
@[reducible] def EquationRHS (G : Type _) [Magma G] : Prop := ∀ (x : G) (y : G) (z : G) (w : G) (u : G), x = y ◇ ((((z ◇ z) ◇ x) ◇ w) ◇ (((u ◇ u) ◇ y) ◇ w))
abbrev Goal : Prop := ∃ (G : Type) (_ : Magma G), EquationLHS G ∧ ¬ EquationRHS G

/-! ## The certificate -/

/- Carrier: trees built from the constants g0, g1, … by pairs ⟨a,b⟩, in which no pair hits. a · b is ⟨a,b⟩ unless a rule gives a hit. In a premise, a · b ⇒ h is a hit, and a · b ⇝ h is a hit or h = ⟨a,b⟩; its terms are in the carrier. |t| is the height of t.
  ⟨⟨⟨x,x⟩,z⟩,y⟩ · x → w  if ⟨⟨v,v⟩,x⟩ · u ⇝ y, u · w ⇝ z  when |u| < |⟨⟨⟨x,x⟩,z⟩,y⟩|, |⟨⟨v,v⟩,x⟩| < |⟨⟨⟨x,x⟩,z⟩,y⟩|, |w| < |⟨⟨⟨x,x⟩,z⟩,y⟩|
x = y · ((((z · z) · x) · w) · (((u · u) · y) · w)) fails at x = g0, y = g2, z = g4, w = g1, u = g3. Below, trees and products are mirrored. -/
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
noncomputable def m:T→Nat:=T.rec (λ_=>1) λ_ _ _ a b=>succ (max a b)
def m0(a):0<m a:=a.rec (λ_=>le.refl) λ_ _ _ _ _=>succ_pos _
def ml:m I<m (c H I L):=succ_le_succ (Nat.le_max_left _ _)
def mr:m L<m (c H I L):=succ_le_succ (Nat.le_max_right _ _)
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
abbrev C0(K:Rel)(a b o:T):=∀{x y z u},let B:=p x (p y (p a a));E b B→K True z (p a (p u u)) x→K True o z y→Lt z B→Lt (p a (p u u)) B→Lt o B→C
noncomputable instance rules:Rules:=⟨λK a b o=>C0 K a b o→C⟩
def D.g(h:D H I L)(i):D H (g i) L:=h.u (m0 I)
def D.P(h:D (succ H) I S)(i)(l:D (succ H) L S):D H (c i I L) S:=lx (lq (succ_add (max (m I) (m L)) H)) (lx (lq (Nat.add_max_add_right (m I) (m L) H.succ).symm) (Nat.max_le.2 ⟨h,l⟩))
def D.n(h:D (succ H) I L):D H I L:=le_of_succ_le h
def D.z(_:D H I L):D zero L L:=Z
instance closed:Closed:=⟨λR a b=>Classical.byContradiction λI=>R (λc d e f g h=>I e.a)⟩
variable{a b o x y z:T}{n n0 n1:Nat}
def R0:let B:=p b (p o (p a a));A n0 True y (p a (p z z)) b→A n1 True x y o→Lt y B→Lt (p a (p z z)) B→Lt x B→F a B x:=λa b c d e _ Y I=>I Er (Y (c.q d) a.2.1) (Y (e.q c) b.2.1) c d e
def S0 n:=∀⦃a b o⦄,A n C a b o→Lt a b
def S1 n:=∀⦃a b o⦄,A n C a b o→Lt o b
def S2 n:=∀⦃a b o⦄,A n True a b o→Le o (p a b)
def L0:S0 (succ n):=λ_ _ _=>λa=>Zt λb=>a.d λc _ _ _ d=>(d.l.u b).d c
def L1:S1 (succ n):=λ_ _ _=>λa=>Zt λb=>a.d λc _ _ _ _ d=>((b.e c).t d).f
def L2(J1:S1 (succ n)):S2 (succ n):=λ_ _ _=>λa=>Zl λb=>a.y (λc=>b.F c) λc=>(b.r.t (J1 c)).f
def L3(I0:S0 n)(I1:S1 n):U (succ n):=λ_ _ _ _=>
 have A0:Ag n C0:=λa b c=>λd e f _ g _=>b.d λh i j _ k=>have l:=d.v h;have m:=l.r.l;have o:=l.l;f.y (λp=>have q:=m.v p;j.y (λr=>c (p.a (m.t r))) λr=>r.u λs _ _ _ _ t=>e.y (λu=>i.y (λv=>((I1 r).k q).d (u.a (o.t v))) λv=>have w:=((I1 v).k (o.v u)).l;(((I1 v).P 0 ((((I0 v).e s).t t).P 0 (w.P 0 w))).t k).f) λu=>
  u.u λv w _ _ x y=>have z:=(v.r.l.v v.r.r).s;i.y (λA=>have B:=y.e (o.t A);have C:=((B.l.e s).t t).k q;(B.r.l.n.P 0 ((C.P 0 C).P 0 (C.P 0 C))).d (v.l.z (z.z Er))) λA=>A.u λB C D _ E=>have F:=B.r.r;have G:=((k.r.l.h F).e s).t t;have J:=(G.k q).P 0 (G.k q);have K:=(k.z.r.r.l.P 0 (J.P 0 J).n).e (v.l.z (z.z Er));w.y (λL=>
  C.y (λM=>((I1 r).k q).d ((v.l.t L).b (B.l.t M)).l) λM=>D.y (λN=>have P:=(F.b (B.r.l.t N)).s;M.u λQ _ _ _ _ S=>(((E.e Q).t S).P 0 E.r).d (Er.z ((Q.r.r.t (((P.z P).u F).t B.r.l)).z (Q.r.r.t (P.z P))))) λN=>((((I1 M).P 0 (((I0 M).t (I1 N)).P 0 ((I0 M).t (I1 N)))).e (Er.z (Er.z (B.r.l.v F)))).t E).f) λL=>
  have M:=(K.t x).t (I1 L);((K.t y).n.P 0 (G.n.n.P 0 (M.P 0 M))).d (o.z (Er.z (v.l.s.z v.l.s)))) λp=>p.u λq _ _ _ _ r=>e.y (λs=>i.y (λt=>have u:=s.a (o.t t);j.y (λv=>((I1 p).k (m.t v)).F u) λv=>v.u λw=>O<|c (q.b (u.t w)).r.l) λt=>have u:=(I1 t).e (o.v s);((((I1 t).P 0 (((u.l.e q).t r).n.P 0 (u.r.l.P 0 u.r.l))).e (Er.z l.r)).t k).f) λs=>
  s.u λt u v _ w x=>have y:=t.r.l;have z:=t.r.r;have A:=y.v z;have B:=((g.r.l.h z).e q).t r;open T in i.y (λC=>have D:=(x.k (o.t C)).l;((x.P 0 ((((x.z.r.l.h A).e q).t r).n.n.P 0 (D.P 0 D))).t g).d t) λC=>C.u λD E F _ G J=>have K:=D.r.r.v D.r.l;j.y (λL=>
  have M:=B.k (m.t L);have N:=(g.z.r.r.l.P 0 ((M.P 0 M).P 0 (M.P 0 M)).n).e (D.l.z (K.z Er));E.y (λP=>u.y (λQ=>((I1 p).k (m.t L)).d ((D.l.t P).b (t.l.t Q)).l) λQ=>v.y (λS=>have U:=(z.b (y.t S)).s;Q.u λV _ _ _ _ W=>(((w.e V).t W).P 0 w.r).d (Er.z ((V.r.r.t (((U.z U).u z).t y)).z (V.r.r.t (U.z U))))) λS=>
  ((((I1 Q).P 0 (((I0 Q).t (I1 S)).P 0 ((I0 Q).t (I1 S)))).e (Er.z (Er.z A))).t w).f) λP=>have Q:=(N.t G).t (I1 P);((N.t J).n.P 0 (B.n.n.P 0 (Q.P 0 Q))).d (o.s.z (Er.z (D.l.s.z D.l.s)))) λL=>L.u λM=>u.y (λN=>E.y (λP=>c ((q.v ((t.l.t N).b (D.l.t P)).l).t M).r.r.l) λP=>
  F.y (λQ=>have S:=(D.r.r.b (D.r.l.t Q)).s;P.u λU _ _ _ _ V=>(((G.e U).t V).P 0 G.r).d (Er.z ((U.r.r.t (((S.z S).u D.r.r).t D.r.l)).z (U.r.r.t (S.z S))))) λQ=>((((I1 P).P 0 (((I0 P).t (I1 Q)).P 0 ((I0 P).t (I1 Q)))).e (Er.z (Er.z K.s))).t G).f) λN=>
  v.y (λP=>have Q:=(z.b (y.t P)).s;N.u λS _ _ _ _ U=>(((w.e S).t U).P 0 w.r).d (Er.z ((S.r.r.t (((Q.z Q).u z).t y)).z (S.r.r.t (Q.z Q))))) λP=>((((I1 N).P 0 (((I0 N).t (I1 P)).P 0 ((I0 N).t (I1 P)))).e (Er.z (Er.z A))).t w).f;
 λa b=>Eb λc=>a.d (A0 a b c)
theorem all (n:Nat):S0 n∧S1 n∧S2 n∧U n:=n.rec ⟨λ_ _ _ h=>O h.z,λ_ _ _ h=>O h.z,λ_ _ _ h=>O h.z,λ_ _ _ _ h=>O h.z⟩ λn I=>have J0:=@L0 n;have J1:=@L1 n;have J2:=@L2 n J1;have J3:=@L3 n I.1 I.2.1;⟨J0,J1,J2,J3⟩
theorem M0{a b o x y z u v s t d e}(n:Nat):A n True x x y→A n True b y z→A n True o z u→A n True a o v→A n True b b s→A n True v s t→A n True u t d→A n True b d e→E a e:=have I0:=(all n).1;have I1:=(all n).2.1;have I2:=(all n).2.2.1;have I3:=(all n).2.2.2;λa b c d e f g h=>
  Eb λi=>a.y (λj=>e.y (λk=>b.y (λl=>have m:=l.t (Er.z j);f.y (λo=>open T in g.y (λp=>i ((h.j (p.t (Er.z (o.t (Er.z k))))).v I3 (R0 (c.j m) d (Zt λq=>c.y (λr=>q.l.o r) λr=>r.u λs t u _ v=>have w:=l.v s;have x:=j.v w.r;have y:=(v.z.r.l.h (x.l.v x.r)).u q;t.y (λz=>
  (q.r.r.l.k (w.l.t z)).l.f) λz=>z.u λA=>have B:=(y.l.P 0 (v.r.l.h A.r.r)).u (I2 u);(y.r.r.l.n.n.n.n.P 0 (B.P 0 B)).d (w.l.z (Er.z (x.l.v x.r)))) (Zt λq=>have r:=q.r.r.l;c.y (λs=>(q.l.k s).d m) λs=>s.u λt u v _ w=>have x:=l.a t;have y:=j.v (l.b t);u.y (λz=>
  have A:=(r.k (x.t z)).l;(r.P 0 ((A.P 0 A).P 0 (A.P 0 A))).d (Er.z (y.r.s.z y.r.s))) λz=>z.u λA=>v.y (λB=>have C:=(y.r.b (y.l.t B)).s;have D:=A.r.r.t ((C.z C).u y.r);(r.n.P 0 ((q.z.i (x.s.z y.s)).t w).r).d (Er.z (D.z D))) λB=>have C:=(w.r.l.h A.r.r).t (I1 B);(((w.z.e (x.s.z y.s)).u q).r.r.l.P 0 (C.P 0 C).n).d (x.z (Er.z (y.l.v y.r)))) (Zt λq=>
  d.y (λr=>q.r.l.o r) λr=>r.u λs _ _ _ t=>c.y (λu=>((t.l.u q).l.h u).d s) λu=>u.u λv w x _ y=>have z:=l.v v;have A:=j.v z.r;have B:=((y.z.r.l.h (A.l.v A.r)).k s).r.l.u q;w.y (λC=>((t.l.u q).r.r.l.k (z.l.t C)).l.d s) λC=>C.u λD=>have E:=(B.l.n.n.n.P 0 (y.r.l.h D.r.r)).u (I2 x);(B.r.r.l.n.n.n.n.n.n.n.P 0 (E.P 0 E)).d (z.l.z (Er.z (A.l.v A.r)))))).s) λp=>
  p.u λq=>have r:=k.b (o.b q);c.y (λs=>(s.d.r.h l).o r) λs=>s.u λt u v _ w=>have x:=l.a t;have y:=j.v (l.b t);u.y (λz=>have A:=r.v (x.t z);(((r.v (x.t (u.q I3 ((v.i A.l).j (A.l.v A.r))))).u y.l).t y.r).l.s.d.o A.r) λz=>v.y (λA=>have B:=y.r.v (y.l.t A);have C:=B.r.s;z.u λD=>
  (w.r.l.n.P 0 w.r).d ((D.r.r.t ((((B.r.v B.l).z (B.r.v B.l)).u r).t x)).z ((D.r.r.t (((C.z C).u y.r).t y.l)).z (D.r.r.t (C.z C))))) λA=>((((((I0 z).t (I0 A)).P 0 ((I0 z).t (I0 A))).P 0 (((I0 z).t (I1 A)).P 0 ((I0 z).t (I1 A)))).e ((r.v x).z (Er.z (y.l.v y.r)))).t w).f) λo=>
  o.u λp q r _ s=>have t:=k.v p;q.y (λu=>have v:=t.r.a (t.l.t u);r.y (λw=>w.d.r.F v) λw=>(I1 w).d v) λu=>((((I1 u).P 0 (I1 u)).e (Er.z (t.l.v t.r))).t s).f) λl=>l.u λm o p _ q=>have r:=j.v m;o.y (λs=>have t:=r.r.a (r.l.t s);p.y (λu=>
  u.d.r.F t) λu=>(I1 u).d t) λs=>((((I1 s).P 0 (I1 s)).e (Er.z (r.l.v r.r))).t q).f) λk=>(I0 k).f) λj=>(I0 j).f
theorem Y{a b o x y z u v}(n:Nat):A n True (g 3) (g 3) a→A n True (g 2) a b→A n True (g 1) b o→A n True (g 4) (g 4) x→A n True (g 0) x y→A n True (g 1) y z→A n True o z u→A n True u (g 2) v→E (g 0) v→C:=have I1:=(all n).2.1;λ_ _ _ _ _ _ _ a b=>
  a.y (λc=>(b.t c).x rfl) λc=>((I1 c).g 2).f
noncomputable instance magma:Magma G:=⟨λa b=>op b a⟩
theorem goal:Goal:=⟨G,magma,λx0 x1 x2 x3=>ext (We (Wa _ _ (Wa _ _ (Wa _ _ (Wa _ _ (Wa _ _ (Wa _ _ (Wa _ _ (Wa _ _ (Wi M0)))))))))),λh=>(We (Wa (op (op (gen 1) (op (gen 2) (op (gen 3) (gen 3)))) (op (gen 1) (op (gen 0) (op (gen 4) (gen 4))))) (gen 2) (Wa (op (gen 1) (op (gen 2) (op (gen 3) (gen 3)))) (op (gen 1) (op (gen 0) (op (gen 4) (gen 4)))) (Wa (gen 1) (op (gen 0) (op (gen 4) (gen 4))) (Wa (gen 0) (op (gen 4) (gen 4)) (Wa (gen 4) (gen 4) (Wa (gen 1) (op (gen 2) (op (gen 3) (gen 3))) (Wa (gen 2) (op (gen 3) (gen 3)) (Wa (gen 3) (gen 3) (Wi Y))))))))):E _ _→C) (val (h (gen 0) (gen 2) (gen 4) (gen 1) (gen 3)))⟩
end submission
theorem submission:Goal:=submission.goal

-- To list the axioms that this rests on, add: #print axioms submission
