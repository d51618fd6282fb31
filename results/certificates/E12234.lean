import JudgeProblem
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
abbrev C0(K:Rel)(a b o:T):=∀{x},E b (p (p (p x o) a) (p o a))→C
abbrev C1(K:Rel)(a b o:T):=∀{x y},E b (p (p (p x o) a) y)→K C o a y→C
abbrev C2(K:Rel)(a b o:T):=∀{x y},E b (p (p x a) (p o a))→K C y o x→Lt y (p (p x a) (p o a))→C
abbrev C3(K:Rel)(a b o:T):=∀{x y},E b (p x (p o a))→K C (p y o) a x→Lt (p y o) (p x (p o a))→C
abbrev C4(K:Rel)(a b o:T):=∀{x y z},let B:=p x (p o a);E b B→K C z a x→K C y o z→Lt z B→Lt y B→C
abbrev C5(K:Rel)(a b o:T):=∀{x y z},let B:=p (p x a) y;E b B→K C o a y→K C z o x→Lt z B→Lt o B→C
noncomputable instance rules:Rules:=⟨λK a b o=>C0 K a b o→C1 K a b o→C2 K a b o→C3 K a b o→C4 K a b o→C5 K a b o→C⟩
def D.E(h:D H S I)(e:E I L):D H S L:=Eq.subst e h
def D.j(h:D zero H L)(l:D zero I S):D zero (p H I) (p L S):=@Nat.add_le_add (m H) (m L) (m I) (m S) h l
def D.x(h:D zero (c H I L) S):D zero (p L I) S:=lx (lq (Nat.add_comm (m L) (m I))) h
def D.a(h:D zero (c H (c I L S) Y) J):D zero (p L (p S Y)) J:=lx (lq (Nat.add_assoc (m L) (m S) (m Y)).symm) h
def D.b(h:D zero (c H (c I L S) Y) J):D zero (p S (p L Y)) J:=lx (lq ((Nat.add_left_comm (m S) (m L) (m Y)).trans (Nat.add_assoc ..).symm)) h
def D.A(h:D zero J (c H (c I L S) Y)):D zero J (p L (p S Y)):=lx h (lq (Nat.add_assoc (m L) (m S) (m Y)))
def D.C(h:D zero (c H L S) (c I Y J))(l:D zero Y L):D zero S J:=@Nat.le_of_add_le_add_left (m L) _ _ (lx h (Nat.add_le_add_right l (m J)))
instance closed:Closed:=⟨λR a b=>Classical.byContradiction λI=>R (λc=>I (b.e c).r.l) (λc d=>I d.a) (λc d e=>I d.b) (λc d e=>I d.a.r) (λc d e f g=>I e.b) (λc d e f g=>I d.a)⟩
def A.k{r:Prop}(h:A H C I L S)(l:N (p I L)):r:=l.k h.f
variable{a b o x y:T}{n n0 n1:Nat}
abbrev A.k3(_:A I L a b o):=∀{P:Prop}{x y},E b (p (p (p x o) a) y)→P
abbrev A.k4(_:A I L a b o):=∀{P:Prop}{x},E b (p (p x a) (p o a))→P
abbrev A.k2(_:A I L a b o):=∀{P:Prop}{x},E b (p x (p o a))→P
abbrev A.k1(_:A I L a b o):=∀{P:Prop}{x y},E b (p (p x a) y)→P
abbrev A.k5(_:A I L a b o) n:=∀{P:Prop}{x y},E b (p (p x a) y)→A n C o a y→P
abbrev A.k7(_:A I L a b o) n:=∀{P:Prop}{x},A n C o a x→P
abbrev A.k6(_:A I L a b o) n:=∀{P:Prop}{x y},E b (p x (p o a))→A n C y a x→P
def R0:F a (p (p (p b o) a) (p o a)) o:=λ_ Y I _ _ _ _ _=>I Er
def R1:A n0 C o a x→F a (p (p (p b o) a) x) o:=λa _ Y _ I _ _ _ _=>I Er (Y (Z.l.l.r.w.q Z.l.r.w) a.2.1)
def R2:A n0 C x o b→Lt x (p (p b a) (p o a))→F a (p (p b a) (p o a)) o:=λa b _ Y _ _ I _ _ _=>I Er (Y (b.q Z.r.l.w) a.2.1) b
def R3:A n0 C (p x o) a b→Lt (p x o) (p b (p o a))→F a (p b (p o a)) o:=λa b _ Y _ _ _ I _ _=>I Er (Y (b.q Z.r.r.w) a.2.1) b
def R4:let B:=p b (p o a);A n0 C y a b→A n1 C x o y→Lt y B→Lt x B→F a B o:=λa b c d _ Y _ _ _ _ I _=>I Er (Y (c.q Z.r.r.w) a.2.1) (Y (d.q Z.r.l.w) b.2.1) c d
def R5:let B:=p (p b a) o;A n0 C x a o→A n1 C y x b→Lt y B→Lt x B→F a B x:=λa b c d _ Y _ _ _ _ _ I=>I Er (Y (d.q Z.l.r.w) a.2.1) (Y (c.q d) b.2.1) c d
def S0 n:=∀⦃a b o⦄,A n C a b o→Lt a b
def S1 n:=∀⦃a b o⦄,A n C a b o→Lt o b
def S2 n:=∀⦃a b o⦄,A n True a b o→Le o (p a b)
def L0:S0 (succ n):=λ_ _ _=>λa=>Zt λb=>have c:a.k1:=λc=>(b.h c).r.f;have d:a.k2:=λd=>(b.k d).r.f;a.d c c c d d c
def L1:S1 (succ n):=λ_ _ _=>λa=>Zt λb=>have c:a.k2:=λc=>(b.k c).l.f;a.d c (λd=>(b.h d).l.r.f) c c c λd _ _ _ e=>((b.e d).t e).f
def L2(J1:S1 (succ n)):S2 (succ n):=λ_ _ _=>λa=>Zl λb=>a.y (λc=>b.F c) λc=>(b.r.t (J1 c)).f
def L3(I1:S1 n):U (succ n):=λ_ _ _ _=>
 have A0:Ag n C0:=λa b c=>λd=>have e:b.k3:=λe=>O<|c (d.a e).l.r;have f:b.k2:=λf=>O<|c (d.b f).l;b.d e e f f f λg h=>((I1 h).i (d.b g)).r.f;
 have A1:Ag n C1:=λa b c=>λd e=>have f:b.k3:=λf=>O<|c (d.a f).l.r;have g:b.k2:=λg=>(I1 e).s (d.b g);b.d f f g g g λ_ h=>O<|have i:e.k4:=λi=>O<|have j:h.k1:=λj=>O<|c (i.a j).r;have k:h.k2:=λk=>O<|c (i.b k).r;h.u j j j k k j;have j:e.k5 n:=(λj k=>
  O<|have l:h.k1:=λl=>O<|c (j.a l).r;have m:h.k6 n:=λm o=>(((I1 o).i (j.a m)).r.t (I1 k)).s (j.b m);h.u l l l m m l);have k:e.k6 n:=λk l=>O<|have m:h.k2:=λm=>O<|c (k.b m).r;have o:h.k5 n:=λo p=>(((I1 p).i (k.b o)).r.t (I1 l)).s (k.a o);h.u m o m m m o;e.u i j i k k j;
 have B2{a b o x}:∀h:A (succ n) C a b o,A (succ n) C a b x→¬E o x→h.k2:=λa b c=>λd=>O<|have e:b.k2:=λe=>O<|c (d.b e).l;have f:b.k5 n:=λf g=>((I1 g).i (d.b f)).r.f;b.d e f e e e f;
 have A2:Ag n C2:=λa b c=>B2 a b c;
 have A3:Ag n C3:=λa b c=>B2 a b c;
 have A4:Ag n C4:=λa b c=>B2 a b c;
 have A5:Ag n C5:=λa b c=>λ_ d=>O<|have e:b.k7 n:=(λe=>O<|have f:d.k4:=λf=>O<|have g:e.k1:=λg=>O<|c (f.a g).r;have h:e.k2:=λh=>O<|c (f.b h).r;e.u g g g h h g;have g:d.k5 n:=(λg h=>O<|have i:e.k1:=λi=>O<|c (g.a i).r;have j:e.k6 n:=(λj k=>
  ((((I1 h).k (g.b j)).t (I1 k)).i (g.a j)).r.f);e.u i i i j j i);have h:d.k6 n:=λh i=>O<|have j:e.k2:=λj=>O<|c (h.b j).r;have k:e.k5 n:=λk l=>((((I1 i).k (h.a k)).t (I1 l)).i (h.b k)).r.f;e.u j k j j j k;d.u f g f h h g);b.d (A0 b a (c ·.s)) (λ_=>e) (A2 b a (c ·.s)) (A3 b a (c ·.s)) (A4 b a (c ·.s)) λ_=>e;
 λa b=>Eb λc=>a.d (A0 a b c) (A1 a b c) (A2 a b c) (A3 a b c) (A4 a b c) (A5 a b c)
theorem all (n:Nat):S0 n∧S1 n∧S2 n∧U n:=n.rec ⟨λ_ _ _ h=>O h.z,λ_ _ _ h=>O h.z,λ_ _ _ h=>O h.z,λ_ _ _ _ h=>O h.z⟩ λn I=>have J0:=@L0 n;have J1:=@L1 n;have J2:=@L2 n J1;have J3:=@L3 n I.2.1;⟨J0,J1,J2,J3⟩
theorem M0{a b o x y z u v}(n:Nat):A n True o a x→A n True x b y→A n True a b z→A n True y z u→A n True b u v→E a v:=have I0:=(all n).1;have I1:=(all n).2.1;have I2:=(all n).2.2.1;have I3:=(all n).2.2.2;λa b c d e=>Eb λf=>open T in a.y (λg=>
  b.y (λh=>have i:=h.t (g.z Er);d.y (λj=>c.y (λk=>f ((e.j (j.t (i.z k))).v I3 R0).s) λk=>f ((e.j (j.t (i.z Er))).v I3 (R1 k)).s) λj=>(((((I2 c).j (I0 j).v).A.x.e (h.z Er)).a.e (g.z Er)).b.C Z).r.f) λh=>open T in c.y (λi=>d.y (λj=>f ((e.j (j.t (Er.z i))).v I3 (R3 (h.i g) ((Z.r.r.t (I0 h)).e g).w)).s) λj=>
  have k:j.k5 n:=λk l=>((I1 h).t (I1 l)).F (i.b k);have l:j.k6 n:=λl m=>have o:=i.v l;O<|have p:h.k2:=λp=>(o.r.b p).d.l.f;have q:h.k5 n:=λq r=>O<|have s:r.k2:=λs=>(I1 m).s (o.l.v (g.b s));have t:r.k7 n:=λt=>(I0 t).F (o.r.b q);r.u s (λ_=>t) s s s λ_=>t;h.u p q p p p q;j.u (λm=>
  (((((I0 h).v.E (i.b m)).e g).x.e ((i.a m).z Er)).a.b.C Z).r.l.f) k (λm o _=>have p:=i.b m;have q:=i.a m;have r:h.k2:=λr=>(p.b r).d.l.f;h.u r (λs t=>have u:=p.v s;have v:=u.r;have w:o.k2:=(λw=>have x:=g.a (u.l.b w);O<|have y:t.k4:=(λy=>
  (((g.a y).v (x.t (q.a (g.b y)))).u v).s.d.r.f);have z:t.k7 n:=λz=>(I0 z).F v;have A:t.k6 n:=λA B=>(I1 B).d ((g.a A).v ((x.t (q.a (g.b A))).u v));t.u y (λ_=>z) y A A λ_=>z);have x:o.k5 n:=λx y=>y.k (a.b.e (q.t (Er.z (u.l.a x).r)));o.u w x w w w x) r r r λs t u=>
  have v:=p.v s;have w:=v.r;O<|have x:o.k2:=λx=>have y:=g.a (v.l.b x);O<|have z:t.k4:=λz=>(((g.a z).v (y.t (q.a (g.b z)))).u w).s.d.r.f;have A:t.k7 n:=λA=>(I0 A).F w;have B:t.k6 n:=λB C=>(I1 C).d ((g.a B).v ((y.t (q.a (g.b B))).u w));t.u z (λ_=>A) z B B λ_=>A;have y:o.k5 n:=(λy z=>
  have A:=v.l.v y;((((I1 u).k A.l).t (I1 z)).k (A.r.v g)).s q);o.u x y x x x y) l l k) λi=>have j:h.k1:=λj=>O<|have k:i.k1:=λk=>(j.a k).r.s.d.s g;have l:i.k6 n:=λl m=>((I1 m).i (j.a l)).r.s g;i.u k k k l l k;have k:h.k2:=(λk=>O<|have l:i.k2:=(λl=>
  (k.b l).r.s.d.s g);have m:i.k5 n:=λm o=>((I1 o).i (k.b m)).r.s g;i.u l m l l l m);h.u j j j k k j) λg=>have h:=I1 g;b.y (λi=>c.y (λj=>d.y (λk=>f ((e.j (k.t (i.z j))).v I3 (R2 g (Z.r.l.t (I0 g)).w)).s) λk=>have l:k.k2:=λl=>(j.b l).d.r.s i;k.u l (λm o=>
  have p:=j.b m;have q:=j.a m;have r:o.k2:=λr=>(i.b r).d.l.F p;have s:o.k5 n:=λs t=>O<|have u:g.k4:=λu=>(I0 t).d (p.v ((i.b (q.b u)).u (q.a u).r));have v:g.k5 n:=λv w=>((I0 w).k (i.a s)).d (q.a v).r;have w:g.k6 n:=λw x=>((((I0 t).e (p.v (i.b (q.b w)))).t (I1 x)).i (q.a w)).r.f;g.u u v u w w v;o.u r s r r r s) l l l λm o p=>
  have q:=j.b m;have r:=j.a m;open T in O<|have s:o.k2:=λs=>(i.b s).d.l.F q;o.u s (λt u=>have v:=i.a t;have w:=i.b t;have x:g.k3:=λx=>((I1 p).h (r.a x)).r.s v;g.u x x (λy z _=>have A:=r.a y;have B:=i.b (r.b y);have C:z.k2:=(λC=>have D:=v.b C;O<|have E:u.k2:=(λE=>
  O<|have F:p.k3:=λF=>(D.a F).d.l.r.o A;have G:p.k2:=λG=>((w.t ((D.b E).a (D.b G))).d.k A).F B;p.u F F G G G λJ K=>((I0 K).h A).s (D.a J));have F:u.k7 n:=λF=>(I0 F).d (w.v q);u.u E (λ_=>F) E E E λ_=>F);have D:z.k5 n:=λD E=>E.k (p.o.e (A.t (Er.z (B.v (q.t (v.a D).r)))));z.u C D C C C D) (λy z=>
  ((I0 z).r.h v).r.d (q.v (i.b (r.b y)))) (λy z A=>have B:=r.v y;have C:=i.b B.r;O<|have D:A.k2:=(λD=>have E:=v.b D;O<|have F:u.k1:=λF=>((I0 z).k (E.a F)).d (q.v C);have G:u.k2:=(λG=>O<|have J:p.k2:=λJ=>(I1 z).d (B.l.v (((E.b G).a (E.b J)).v (w.v C)));have K:p.k5 n:=(λK L=>
  ((((I0 z).k (E.a K)).t (I1 L)).h ((E.b K).v (E.b G))).d (w.v C));p.u J K J J J K);u.u F F F G G F);have E:A.k5 n:=λE F=>o.k (a.b.e (r.t (((B.l.t (z.q I3 (F.j ((v.a E).r.v (q.v C))))).u (v.b E)).z Er)));A.u D E D D D E) λy z=>(((I1 p).k (r.a y)).t (I0 z)).s v) s s s λt u v=>
  have w:=i.a t;have x:=i.b t;O<|have y:g.k3:=λy=>((I1 p).h (r.a y)).r.s w;have z:g.k6 n:=(λz A=>have B:=r.v z;have C:=x.v (i.b B.r);O<|have D:u.k4:=λD=>O<|have E:p.k2:=λE=>(I1 A).d (B.l.v ((D.b E).l.v C));have F:p.k5 n:=λF G=>have J:=D.v F;G.k (G.o.e (J.r.v ((p.q I3 (u.i J.l.r)).s.z J.l.r)));p.u E F E E E F;have E:u.k7 n:=(λE=>
  (I0 E).d (x.v q));have F:u.k6 n:=λF G=>O<|have J:p.k2:=λJ=>(I1 A).d (B.l.v ((F.b J).l.v C));have K:p.k5 n:=λK L=>((((I1 G).k (F.a K)).t (I1 L)).i (F.b K)).r.f;p.u J K J J J K;u.u D (λ_=>E) D F F λ_=>E);g.u y y (λA B _=>have C:=r.a A;have D:B.k2:=(λD=>
  have E:=w.b D;O<|have F:u.k2:=λF=>O<|have G:p.k3:=λG=>(E.a G).d.l.r.o C;have J:p.k2:=λJ=>((x.t ((E.b F).a (E.b J))).d.k C).F (i.b (r.b A));p.u G G J J J λK L=>((I0 L).h C).s (E.a K);have G:u.k7 n:=λG=>(I0 G).d (x.v q);u.u F (λ_=>G) F F F λ_=>G);have E:B.k5 n:=(λE F=>
  ((((I0 u).t (I1 v)).k (w.a E)).t (I1 F)).F (w.b E));B.u D E D D D E) z z λA B=>(((I1 p).k (r.a A)).t (I0 B)).s w) λj=>d.y (λk=>f ((e.j (k.t (i.z Er))).v I3 (R5 j g ((Z.l.r.t (I0 j)).t (I0 g)).w (Z.l.r.t (I0 j)).w)).s) λk=>((I1 j).t (I0 k)).s i) λi=>
  c.y (λj=>open T in d.y (λk=>f ((e.j (k.t (Er.z j))).v I3 (R4 i g (Z.r.l.t h).w (Z.r.l.t (I0 g)).w)).s) λk=>have l:k.k5 n:=λl m=>((I1 i).t (I1 m)).F (j.b l);have m:k.k6 n:=(λm o=>O<|have p:i.k2:=λp=>((j.b m).b p).d.l.f;have q:i.k7 n:=(λq=>
  ((h.t (I0 q)).t (I1 o)).F (j.a m));i.u p (λ_=>q) p p p λ_=>q);k.u (λo=>have p:=j.v o;have q:i.k2:=λq=>(p.r.b q).d.l.f;have r:i.k5 n:=(λr s=>have t:=p.r.v r;O<|have u:g.k2:=λu=>(I0 s).o (p.l.b u);have v:g.k5 n:=(λv w=>have x:=p.l.v v;O<|have y:w.k2:=(λy=>
  (t.l.b (x.l.r.t y)).d.r.f);have z:w.k5 n:=λz A=>(I0 s).d ((t.r.t (s.q I3 (A.i x.r.s))).u (t.l.b (x.l.r.t z)));w.u y z y y y z);g.u u v u u u v);i.u q r q q q r) l (λo p _=>have q:=j.b o;have r:=j.a o;have s:i.k2:=λs=>(q.b s).d.l.f;i.u s (λt _=>
  have u:=q.a t;have v:p.k4:=λv=>((i.q I3 (c.i (r.t ((Er.z (u.a v).r).u (u.b v))))).d.h j).s r;have w:p.k5 n:=λw x=>x.k (a.b.e (r.t (Er.z (u.a w).r)));have x:p.k6 n:=λx y=>((((((h.v.j (I1 y).v).E (r.z Er)).A.e ((u.b x).z Er)).a.C Z).x.e ((u.a x).s.z Er)).b.C Z).r.f;p.u v w v x x w) s s s λt u v=>
  O<|have w:g.k2:=λw=>(I0 u).o (r.b w);have x:g.k5 n:=λx y=>O<|have z:p.k2:=λz=>((I0 y).h ((q.a t).b z)).s (r.a x);have A:p.k5 n:=λA B=>have C:=(q.a t).v A;((((I0 u).t (I1 v)).k C.l).t (I1 B)).F C.r;p.u z A z z z A;g.u w x w w w x) m m l) λj=>
  have k:i.k4:=λk=>O<|have l:j.k1:=λl=>h.d (k.a l).r;have m:j.k2:=λm=>h.d (k.b m).r;j.u l l l m m l;have l:i.k5 n:=λl m=>O<|have o:j.k1:=λo=>h.d (l.a o).r;have p:j.k2:=λp=>(h.t (I1 m)).s (l.b p);j.u o o o p p o;have m:i.k6 n:=(λm o=>O<|have p:j.k2:=(λp=>
  h.d (m.b p).r);have q:j.k1:=λq=>(h.t (I1 o)).s (m.a q);j.u p q p p p q);i.u k l k m m l
theorem Y(n:Nat):E (g 0) (g 1)→C:=λa=>a.x rfl
noncomputable instance magma:Magma G:=⟨op⟩
theorem goal:Goal:=⟨G,magma,λx0 x1 x2=>ext (We (Wa _ _ (Wa _ _ (Wa _ _ (Wa _ _ (Wa _ _ (Wi M0))))))),λh=>(We (Wi Y):E _ _→C) (val (h (gen 0) (gen 1)))⟩
end submission
theorem submission:Goal:=submission.goal
