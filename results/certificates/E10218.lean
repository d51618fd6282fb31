/- Carrier: trees built from the constants g0, g1, … by pairs ⟨a,b⟩, in which no pair hits. a · b is ⟨a,b⟩ unless a rule gives a hit. In a premise, a · b ⇒ h is a hit, and a · b ⇝ h is a hit or h = ⟨a,b⟩; its terms are in the carrier. |t| is the number of leaves of t.
  x · ⟨⟨y,x⟩,⟨⟨z,y⟩,x⟩⟩ → y
  x · ⟨⟨y,x⟩,⟨z,x⟩⟩ → y  if w · y ⇒ z  when |w| < |⟨⟨y,x⟩,⟨z,x⟩⟩|
  x · ⟨y,⟨⟨z,w⟩,x⟩⟩ → w  if w · x ⇒ y
  x · ⟨⟨y,x⟩,z⟩ → y  if ⟨w,y⟩ · x ⇒ z  when |⟨w,y⟩| < |⟨⟨y,x⟩,z⟩|
  x · ⟨⟨y,x⟩,z⟩ → y  if u · x ⇒ z, w · y ⇒ u  when |u| < |⟨⟨y,x⟩,z⟩|, |w| < |⟨⟨y,x⟩,z⟩|
  x · ⟨y,⟨z,x⟩⟩ → w  if w · x ⇒ y, u · w ⇒ z  when |u| < |⟨y,⟨z,x⟩⟩|, |w| < |⟨y,⟨z,x⟩⟩|
x = y fails at x = g0, y = g1. -/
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
def D.e(h:D H I S)(e:E I L):D H L S:=e.rec h
def D.i(h:D H I S)(e:E L I):D H L S:=e.symm.rec h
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
def N.e(h:N H)(e:E H I):N I:=e.rec h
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
def A.i(h:A H I L S Y)(e:E L J):A H I J S Y:=e.rec h
def A.j(h:A H I L S Y)(e:E S J):A H I L J Y:=e.rec h
abbrev Ag n(K:Rel→T→T→T→Prop):=∀{a b o x},A (succ n) C a b o→A (succ n) C a b x→¬E o x→K (A n) a b o
attribute [irreducible] op
def Wa{P:Nat→Prop}(a b:G)(h:W λn=>A n True a.1 b.1 (op a b).1→P n):W P:=h.elim λj h=>(atom a b).elim λk l=>⟨j.add k,λn e=>h n (le_of_add_right_le e) (l n (le_of_add_left_le e))⟩
def Wi{P:Nat→Prop}(h:∀n,P n):W P:=⟨zero,λn _=>h n⟩
def We{P:Prop}(h:W λ_=>P):P:=h.elim λk h=>h k le.refl
theorem infinite:∃f:Nat→G,∀i j:Nat,f i=f j→i=j:=⟨gen,λ_ _ e=>T.noConfusion (congrArg (·.1) e) id⟩
def val{a b:G}(e:a=b):E a.1 b.1:=congrArg (λa:G=>a.1) e
end
abbrev C0(K:Rel)(a b o:T):=∀{x},E b (p (p o a) (p (p x o) a))→C
abbrev C1(K:Rel)(a b o:T):=∀{x y},let B:=p (p o a) (p x a);E b B→K C y o x→Lt y B→C
abbrev C2(K:Rel)(a b o:T):=∀{x y},E b (p x (p (p y o) a))→K C o a x→C
abbrev C3(K:Rel)(a b o:T):=∀{x y},let B:=p (p o a) x;E b B→K C (p y o) a x→Lt (p y o) B→C
abbrev C4(K:Rel)(a b o:T):=∀{x y z},let B:=p (p o a) x;E b B→K C z a x→K C y o z→Lt z B→Lt y B→C
abbrev C5(K:Rel)(a b o:T):=∀{x y z},let B:=p x (p y a);E b B→K C o a x→K C z o y→Lt z B→Lt o B→C
noncomputable instance rules:Rules:=⟨λK a b o=>C0 K a b o→C1 K a b o→C2 K a b o→C3 K a b o→C4 K a b o→C5 K a b o→C⟩
def D.E(h:D H S I)(e:E I L):D H S L:=e.rec h
def D.j(h:D zero H L)(l:D zero I S):D zero (p H I) (p L S):=@Nat.add_le_add (m H) (m L) (m I) (m S) h l
def D.G(h:D zero.succ H I):D zero (p H (g zero)) I:=h
def D.x(h:D zero (c H I L) S):D zero (p L I) S:=lx (lq (Nat.add_comm (m L) (m I))) h
def D.a(h:D zero (c H (c I L S) Y) J):D zero (p L (p S Y)) J:=lx (lq (Nat.add_assoc (m L) (m S) (m Y)).symm) h
def D.b(h:D zero (c H (c I L S) Y) J):D zero (p S (p L Y)) J:=lx (lq ((Nat.add_left_comm (m S) (m L) (m Y)).trans (Nat.add_assoc ..).symm)) h
def D.A(h:D zero J (c H (c I L S) Y)):D zero J (p L (p S Y)):=lx h (lq (Nat.add_assoc (m L) (m S) (m Y)))
def D.C(h:D zero (c H L S) (c I Y J))(l:D zero Y L):D zero S J:=@Nat.le_of_add_le_add_left (m L) _ _ (lx h (Nat.add_le_add_right l (m J)))
instance closed:Closed:=⟨λR a b=>Classical.byContradiction λI=>R (λc=>I (b.e c).l.l) (λc d e=>I d.b) (λc d=>I d.a) (λc d e=>I d.a.r) (λc d e f g=>I e.b) (λc d e f g=>I d.a)⟩
variable{a b o x y:T}{n n0 n1:Nat}
abbrev A.k5(_:A I L a b o):=∀{P:Prop}{x},E b (p (p o a) (p x a))→P
abbrev A.k2(_:A I L a b o):=∀{P:Prop}{x y},E b (p x (p y a))→P
abbrev A.k1(_:A I L a b o):=∀{P:Prop}{x},E b (p (p o a) x)→P
abbrev A.k4(_:A I L a b o):=∀{P:Prop}{x y},E b (p x (p (p y o) a))→P
abbrev A.k6(_:A I L a b o) n:=∀{P:Prop}{x y},E b (p (p o a) x)→A n C y a x→P
abbrev A.k3(_:A I L a b o) n:=∀{P:Prop}{x y},E b (p x (p y a))→A n C o a x→P
abbrev A.k7(_:A I L a b o) n:=∀{P:Prop}{x},A n C o a x→P
def R0:F a (p (p b a) (p (p o b) a)) b:=λ_ Y I _ _ _ _ _=>I Er
def R1:let B:=p (p b a) (p o a);A n0 C x b o→Lt x B→F a B b:=λa b _ Y _ I _ _ _ _=>I Er (Y (b.q Z.l.l.w) a.2.1) b
def R2:A n0 C x a b→F a (p b (p (p o x) a)) x:=λa _ Y _ _ I _ _ _=>I Er (Y (Z.r.l.r.w.q Z.r.r.w) a.2.1)
def R3:let B:=p (p b a) o;A n0 C (p x b) a o→Lt (p x b) B→F a B b:=λa b _ Y _ _ _ I _ _=>I Er (Y (b.q Z.l.r.w) a.2.1) b
def R4:let B:=p (p b a) o;A n0 C y a o→A n1 C x b y→Lt y B→Lt x B→F a B b:=λa b c d _ Y _ _ _ _ I _=>I Er (Y (c.q Z.l.r.w) a.2.1) (Y (d.q Z.l.l.w) b.2.1) c d
def R5:let B:=p b (p o a);A n0 C x a b→A n1 C y x o→Lt y B→Lt x B→F a B x:=λa b c d _ Y _ _ _ _ _ I=>I Er (Y (d.q Z.r.r.w) a.2.1) (Y (c.q d) b.2.1) c d
def S0 n:=∀⦃a b o⦄,A n C a b o→Lt a b
def S1 n:=∀⦃a b o⦄,A n C a b o→Lt o b
def L0:S0 (succ n):=λ_ _ _=>λa=>Zt λb=>have c:a.k1:=λc=>(b.h c).r.f;have d:a.k2:=λd=>(b.k d).r.f;a.d c c d c c d
def L1:S1 (succ n):=λ_ _ _=>λa=>Zt λb=>have c:a.k1:=λc=>(b.h c).l.f;a.d c c (λd=>(b.k d).l.r.f) c c λd _ _ _ e=>((b.e d).t e).f
def L2(I1:S1 n):U (succ n):=λ_ _ _ _=>
 have B0{a b o x}:∀h:A (succ n) C a b o,A (succ n) C a b x→¬E o x→h.k1:=λa b c=>λd=>O<|have e:b.k1:=λe=>O<|c (d.a e).l;have f:b.k3 n:=λf g=>((I1 g).i (d.a f)).r.f;b.d e e f e e f;
 have A0:Ag n C0:=λa b c=>B0 a b c;
 have A1:Ag n C1:=λa b c=>B0 a b c;
 have A2:Ag n C2:=λa b c=>λd e=>have f:b.k4:=λf=>O<|c (d.b f).l.r;have g:b.k1:=λg=>(I1 e).s (d.a g);b.d f g f g g λ_ h=>O<|have i:e.k5:=λi=>O<|have j:h.k1:=λj=>O<|c (i.a j).r;have k:h.k2:=λk=>O<|c (i.b k).r;h.u j j k j j k;have j:e.k3 n:=(λj k=>
  O<|have l:h.k2:=λl=>O<|c (j.b l).r;have m:h.k6 n:=λm o=>(((I1 o).i (j.b m)).r.t (I1 k)).s (j.a m);h.u l l l m m l);have k:e.k6 n:=λk l=>O<|have m:h.k1:=λm=>O<|c (k.a m).r;have o:h.k3 n:=λo p=>(((I1 p).i (k.a o)).r.t (I1 l)).s (k.b o);h.u m m o m m o;e.u i i j k k j;
 have A3:Ag n C3:=λa b c=>B0 a b c;
 have A4:Ag n C4:=λa b c=>B0 a b c;
 have A5:Ag n C5:=λa b c=>λ_ d=>O<|have e:b.k7 n:=(λe=>O<|have f:d.k5:=λf=>O<|have g:e.k1:=λg=>O<|c (f.a g).r;have h:e.k2:=λh=>O<|c (f.b h).r;e.u g g h g g h;have g:d.k3 n:=(λg h=>O<|have i:e.k2:=λi=>O<|c (g.b i).r;have j:e.k6 n:=(λj k=>
  ((((I1 h).k (g.a j)).t (I1 k)).i (g.b j)).r.f);e.u i i i j j i);have h:d.k6 n:=λh i=>O<|have j:e.k1:=λj=>O<|c (h.a j).r;have k:e.k3 n:=λk l=>((((I1 i).k (h.b k)).t (I1 l)).i (h.a k)).r.f;e.u j j k j j k;d.u f f g h h g);b.d (A0 b a (c ·.s)) (A1 b a (c ·.s)) (λ_=>e) (A3 b a (c ·.s)) (A4 b a (c ·.s)) λ_=>e;
 λa b=>Eb λc=>a.d (A0 a b c) (A1 a b c) (A2 a b c) (A3 a b c) (A4 a b c) (A5 a b c)
theorem all (n:Nat):S0 n∧S1 n∧U n:=n.rec ⟨λ_ _ _ h=>O h.z,λ_ _ _ h=>O h.z,λ_ _ _ _ h=>O h.z⟩ λn I=>have J0:=@L0 n;have J1:=@L1 n;have J2:=@L2 n I.2.1;⟨J0,J1,J2⟩
theorem M0{a b o x y z u v}(n:Nat):A n True a b o→A n True x a y→A n True y b z→A n True o z u→A n True b u v→E a v:=have I0:=(all n).1;have I1:=(all n).2.1;have I2:=(all n).2.2;λa b c d e=>Eb λf=>a.y (λg=>b.y (λh=>c.y (λi=>d.y (λj=>
  f ((e.j (j.t (g.z (i.t (h.z Er))))).v I2 R0).s) λj=>have k:j.k1:=λk=>(h.b (i.a k)).d.o g;have l:j.k2:=λl=>(i.b l).d.r.s g;j.u k k l k k l) λi=>d.y (λj=>f ((e.j (j.t (g.z Er))).v I2 (R3 (i.i h) ((Z.l.r.t (I0 i)).e h).w)).s) λj=>((I1 i).t (I0 j)).s g) λh=>
  c.y (λi=>d.y (λj=>f ((e.j (j.t (g.z i))).v I2 (R1 h (Z.l.l.t (I0 h)).w)).s) λj=>((((((I1 h).v.j (I0 j).G).x.a.e (g.z Er)).a.C Z).E i).x.b.C Z).r.f) λi=>d.y (λj=>f ((e.j (j.t (g.z Er))).v I2 (R4 i h (Z.l.l.t (I1 h)).w (Z.l.l.t (I0 h)).w)).s) λj=>
  ((I1 i).t (I0 j)).s g) λg=>open T in b.y (λh=>c.y (λi=>d.y (λj=>f ((e.j (j.t (Er.z (i.t (h.z Er))))).v I2 (R2 g)).s) λj=>have k:j.k5:=(λk=>have l:=i.v k;have m:=h.b l.l;O<|have o:g.k2:=λo=>(m.t (l.r.b o)).d.r.f;have p:g.k6 n:=(λp q=>
  (I1 q).F (m.t (l.r.b p)));g.u o o o p p o);have l:j.k6 n:=λl m=>((I1 g).t (I1 m)).F (i.b l);j.u k k (λm o=>have p:=i.b m;have q:g.k4:=λq=>(p.b q).d.l.r.f;have r:g.k6 n:=λr s=>(((I1 o).k ((i.a m).v h)).t (I1 s)).F (p.b r);g.u q (λs=>have t:=p.v s;O<|have u:o.k2:=(λu=>
  (t.r.b u).d.r.d t.l.r);have v:o.k6 n:=λv w=>(I1 w).F (t.l.r.t (t.r.b v));o.u u u u v v u) q r r λs t=>(I0 t).s (p.b s)) l l λm o p=>have q:=i.b m;O<|have r:g.k4:=λr=>(q.b r).d.l.r.f;have s:g.k1:=λs=>((I0 o).t (I1 p)).o (q.a s);g.u r s r s s λt u=>
  (I0 u).s (q.b t)) λi=>have j:g.k5:=λj=>O<|have k:i.k1:=λk=>(j.a k).r.d.s h;have l:i.k2:=λl=>(j.b l).r.d.s h;i.u k k l k k l;have k:g.k3 n:=λk l=>O<|have m:i.k2:=λm=>(k.b m).r.d.s h;have o:i.k1:=λo=>((I1 l).k (k.a o)).s h;i.u m m m o o m;have l:g.k6 n:=(λl m=>
  O<|have o:i.k1:=λo=>(l.a o).r.d.s h;have p:i.k2:=λp=>((I1 m).k (l.b p)).s h;i.u o o p o o p);g.u j j k l l k) λh=>open T in c.y (λi=>d.y (λj=>f ((e.j (j.t (Er.z i))).v I2 (R5 g h ((Z.r.r.t (I0 g)).t (I0 h)).w (Z.r.r.t (I0 g)).w)).s) λj=>
  have k:j.k6 n:=λk l=>((I1 g).t (I1 l)).F (i.b k);j.u (λl=>have m:=i.b l;have o:g.k4:=λo=>(m.b o).d.l.r.f;have p:g.k1:=λp=>((I1 h).h (i.a l)).d (m.a p).r;g.u o p o p p λq r=>(I0 r).s (m.b q)) (λl m=>(((((((I0 g).v.j ((I1 h).v.j (I1 m).G)).E ((i.b l).z Er)).A.x.b.a.C Z).x.a.e ((i.a l).z Er)).b.C Z).x.a.C Z).r.f) (λl m=>
  have o:=i.b l;have p:g.k4:=λp=>(o.b p).d.l.r.f;have q:g.k6 n:=λq r=>(((I0 m).e (o.a q).r).t (I1 r)).F (o.b q);g.u p (λr=>have s:=o.v r;O<|have t:m.k2:=λt=>(s.r.b t).d.r.d s.l.r;have u:m.k6 n:=λu v=>(I1 v).F (s.l.r.t (s.r.b u));m.u t t t u u t) p q q λr s=>
  (I0 s).s (o.b r)) k k λl m o=>have p:=i.b l;O<|have q:g.k4:=λq=>(p.b q).d.l.r.f;have r:g.k1:=λr=>((I0 m).t (I1 o)).o (p.a r);g.u q r q r r λs t=>(I0 t).s (p.b s)) λi=>have j:g.k2:=(λj=>O<|have k:i.k2:=λk=>(I1 h).F (j.b k).r;have l:i.k6 n:=(λl m=>
  (((I1 h).t (I1 m)).i (j.b l)).r.f);i.u k k k l l k);have k:g.k1:=λk=>O<|have l:i.k1:=λl=>(I1 h).F (k.a l).r;have m:i.k3 n:=λm o=>(((I1 h).t (I1 o)).i (k.a m)).r.f;i.u l l m l l m;g.u j j j k k j
theorem Y(n:Nat):E (g 0) (g 1)→C:=λa=>a.x rfl
noncomputable instance magma:Magma G:=⟨op⟩
theorem goal:Goal:=⟨G,magma,λ_ _ _=>ext (We (Wa _ _<|Wa _ _<|Wa _ _<|Wa _ _<|Wa _ _<|Wi M0)),λh=>(We (Wi Y):E _ _→C) (val (h (gen 0) (gen 1)))⟩
end submission
theorem submission:Goal:=submission.goal
