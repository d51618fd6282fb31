/- Carrier: trees built from the constants g0, g1, … by pairs ⟨a,b⟩. a · b is ⟨a,b⟩ unless a rule gives a hit. In a premise, a · b ⇒ h is a hit, and a · b ⇝ h is a hit or h = ⟨a,b⟩.
  ⟨z,y⟩ · x → y  if x · v ⇝ z, x · u ⇝ v, y · w ⇝ u
x = y fails at x = g0, y = g1. Below, trees and products are mirrored. -/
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
section
class Rules where R:Rel→T→T→T→Prop
open Rules
variable [Rules]
def F(J:Rel)(a b o):=∀K:Rel,(∀⦃q x y h⦄,J q x y h→K q x y h)→R K a b o
def A:Nat→Rel:=Nat.rec (λ_ _ _ _=>C) λ_ J q a b o=>F J a b o∨q∧E o (p a b)
def A.z(h:A zero H I L S):C:=h
def up(n:Nat):∀q a b o,A n q a b o→A (succ n) q a b o:=n.rec (λ_ _ _ _=>O) λ_ i _ _ _ _=>Or.imp_left λf K u=>f K λ_ _ _ _ h=>u (i _ _ _ _ h)
def A.w:A H I L S Y→A (succ H) I L S Y:=up H I L S Y
def A.d(h:A (succ H) C I L S):R (A H) I L S:=Or.resolve_right h And.left _ λ_ _ _ _=>id
def A.y{r:Prop}:A H I L S Y→(E Y (p L S)→C)→(A H C L S Y→C)→r:=H.casesOn O λ_ h x y=>O<|Or.elim h (λf=>y (.inl f)) λv=>x v.2
def A.s:A H C I L S→A H True I L S:=H.casesOn id λ_=>Or.imp_right (·.1.elim)
def A.le{n}(h:A n I L S Y)(l:Nat.le n H):A H I L S Y:=l.rec h λ_=>A.w
def U(n):=∀⦃a b o x⦄,A n C a b o→A n C a b x→E o x
def A.q(h:A H C I L S)(u:U H)(l:A H C I L Y):E S Y:=u h l
def G:=ULift.{0} T
def total(a b):∃o,(∃n,A n C a b o)∨o=p a b∧¬∃o n,A n C a b o:=(Classical.em (∃o n,A n C a b o)).elim (.imp λ_=>.inl) λh=>⟨_,.inr ⟨rfl,h⟩⟩
noncomputable def op(a b:G):G:=⟨(total a.1 b.1).choose⟩
def atom(a b:G):∃k,∀n,Nat.le k n→A n True a.1 b.1 (op a b).1:=(total a.1 b.1).choose_spec.elim (·.elim λk h=>⟨k.succ,λ_=>A.le (n:=k.succ) (Or.imp_right (·.1.elim) h.w)⟩) λh=>⟨1,λ_=>A.le (n:=1) (.inr ⟨trivial,h.1⟩)⟩
def P(a b o):=∀n x,A n C a b x→E o x
def P.v(h:P I L S)(f:F (A H) I L Y):E S Y:=h H.succ Y (.inl f)
def P.i(h:P H I L)(e:E H S):P S I L:=e.rec h
def P.j(h:P H I L)(e:E I S):P H S L:=e.rec h
def Wp{Y:Nat→Prop}(u:∀n,U n)(a b:G)(h:W λn=>P a.1 b.1 (op a b).1→Y n):W Y:=h.imp λ_ h n e=>h n e λn x l=>(total a.1 b.1).choose_spec.elim (·.elim λk h=>u _ (h.le (le_add_right k n)) (l.le (le_add_left n k))) λh=>(h.2 ⟨x,n,l⟩).elim
noncomputable def gen(i:Nat):G:=⟨g i⟩
def ext{a b:G}:E a.1 b.1→a=b:=congrArg ULift.up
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
abbrev C0(K:Rel)(a b o:T):=∀{x y z u},E b (p o x)→K True u a x→K True z a u→K True y o z→C
noncomputable instance rules:Rules:=⟨λK a b o=>C0 K a b o→C⟩
def D.P(h:D (succ H) I S)(i)(l:D (succ H) L S):D H (c i I L) S:=lx (lq (succ_add (max (m I) (m L)) H)) (lx (lq (Nat.add_max_add_right (m I) (m L) H.succ).symm) (Nat.max_le.2 ⟨h,l⟩))
def D.n(h:D (succ H) I L):D H I L:=le_of_succ_le h
def D.z(_:D H I L):D zero L L:=Z
def A.e(h:A H I L S Y)(e:E Y J):A H I L S J:=e.rec h
variable{a b o x y z:T}{n:Nat}
def R0:A n True z a o→A n True y a z→A n True x b y→F (A n) a (p b o) b:=λa b c _ Y I=>I Er (Y a) (Y b) (Y c)
def S0 n:=∀⦃a b o⦄,A n C a b o→Lt o b
def S1 n:=∀⦃a b o⦄,A n True a b o→Le o (p a b)
def S3 n:=∀⦃a b o x⦄,A n C a b o→A n True x b a→E a o
def L0:S0 (succ n):=λ_ _ _=>λa=>Zt λb=>a.d λc=>b.o c
def L1(J0:S0 (succ n)):S1 (succ n):=λ_ _ _=>λa=>Zl λb=>a.y (λc=>b.F c) λc=>(b.r.t (J0 c)).f
def L2:U (succ n):=λ_ _ _ _=>
 have A0:Ag n C0:=λa b c=>λd=>O<|b.d λe=>O<|c (d.a e);
 λa b=>Eb λc=>a.d (A0 a b c)
def L3(I0:S0 n)(I3:S3 n):S3 (succ n):=λ_ _ _ _=>λa b=>Eb λc=>a.d λd e f g=>open T in b.y (λh=>e.y (λi=>(i.d.r.k h).s d) λi=>have j:=I3 i f;f.y (λk=>((j.v k).d.r.k h).s d) λk=>k.u λl m o p=>have q:=h.b l;g.y (λr=>i.u λs t u v=>m.y (λw=>
  have x:=d.v (q.t w);o.y (λy=>(x.l.t y).d.r.s r) λy=>have z:=(I3 y (p.j (j.t x.r))).u x.l;y.u λA B=>B.y (λC=>((r.b A).t C).d.r.d z) λC=>(I0 C).F (z.t (r.b A))) λw=>w.u λx y z=>have A:=r.b x;y.y (λB=>(A.t B).d.r.o ((I3 w o).t (q.v d))) λB=>
  have C:=I3 B z;t.y (λD=>have E:=d.a ((h.b s).t D);have F:=(C.u A).t E;B.u λG J K=>have L:=d.b (q.t ((I3 w o).v G));u.y (λM=>J.y (λN=>((L.t N).d.r.k (C.t (A.v (E.t M)))).d j) λN=>N.u λP=>have Q:=(E.t M).a (A.t (C.v P));v.y (λS=>(L.t (Q.v S)).d.r.f) λS=>
  (I0 S).d (Q.u L)) λM=>M.u λN=>J.y (λP=>have Q:=(j.v N).a (L.t P);K.y (λS=>(E.t (Q.t S)).d.r.d (C.u A)) λS=>(I0 S).F (F.t Q)) λP=>((I0 P).h (L.v (j.v N))).F F) λD=>((I0 D).k ((h.b s).v d)).F j) λr=>r.u λs=>m.y (λt=>have u:=d.v (q.t t);o.y (λv=>
  have w:=s.a (u.l.t v);p.y (λx=>(u.r.t (w.t x)).d.r.d j) λx=>(I0 x).F ((j.t u.r).t w)) λv=>(I0 v).o (u.l.v s)) λt=>((I0 t).h (q.v d)).o s) λh=>h.d λi=>O<|c (d.a i).s
theorem all (n:Nat):S0 n∧S1 n∧U n∧S3 n:=n.rec ⟨λ_ _ _ h=>O h.z,λ_ _ _ h=>O h.z,λ_ _ _ _ h=>O h.z,λ_ _ _ _ h=>O h.z⟩ λn I=>have J0:=@L0 n;have J1:=@L1 n J0;have J2:=@L2 n;have J3:=@L3 n I.1 I.2.2.2;⟨J0,J1,J2,J3⟩
theorem M0{a b o x y z u v}(n:Nat):A n True o a x→A n True x b y→A n True y b z→A n True a z u→P b u v→E a v:=have I0:=(all n).1;have I1:=(all n).2.1;have I2:=(all n).2.2.1;have I3:=(all n).2.2.2;λa b c d e=>Eb λf=>d.y (λg=>f ((e.j g).v (R0 c b a)).s) λg=>
  g.u λh i j k=>open T in i.y (λl=>b.y (λm=>c.y (λo=>have p:=h.a o;have q:=p.t m;have r:=h.b o;have s:=r.v l;j.y (λt=>k.y (λu=>((u.d.r.k q).h s).o t) λu=>u.u λv w x y=>have z:=m.v (p.v v);have A:=z.l;have B:=z.r;w.y (λC=>have D:=l.v (r.t (B.t C));x.y (λE=>
  have F:=t.a (D.l.t E);y.y (λG=>(A.t (F.t G)).d.r.F A) λG=>(I0 G).F F) λE=>((I0 E).k (D.l.v t)).d D.r) λC=>have D:=I3 C x;have E:=D.t (B.v s);open T in y.y (λF=>x.y (λG=>((I0 C).k (B.v s)).d (l.b (r.t (B.t (D.v G))))) λG=>C.u λJ K L M=>
  L.y (λN=>G.u λP Q S=>have U:=J.b P;Q.y (λV=>have W:=U.t V;K.y (λX=>have a0:=A.t (((((F.v (W.b X)).t D).u B).u r).t l).r;a.y (λb0=>b0.d.r.F a0) λb0=>(I0 b0).d a0) λX=>((I0 X).k W).F ((N.v (I3 X L)).t W).r) λV=>V.u λW X=>K.y (λa0=>
  X.y (λb0=>((((A.t ((F.b W).t b0)).d.r.k ((I3 V S).t (U.v a0))).h E).h t).F A) λb0=>b0.u λc0=>(((((N.v (a0.a (U.t ((I3 V S).v c0)))).u (F.b W)).u A).s.d.r.h E).h t).F A) λa0=>(I0 a0).s ((I3 a0 L).v N)) λN=>N.u λP Q S=>have U:=l.v (r.t (B.t (D.v P)));have V:=(t.v U.l).u (I3 N (M.j D.s));Q.y (λW=>
  ((U.r.t W).d.r.i V).r.f) λW=>have X:=(I3 W S).u U.r;W.u λa0 b0=>b0.y (λc0=>((V.t a0).r.t c0).d.r.d X) λc0=>(I0 c0).F (X.t (V.t a0).r)) λF=>x.y (λG=>(I0 F).o ((l.a (r.t (B.t (D.v G)))).v t)) λG=>C.u λJ K=>O<|G.u λL M N P=>have Q:=J.b L;N.y (λS=>
  M.y (λU=>K.y (λV=>((I0 F).h (((Q.t U).b V).t E)).o t) λV=>have W:=((I0 V).h (Q.t U)).h S;P.y (λX=>W.s X) λX=>X.u λa0=>have b0:=l.a (r.t (B.t (D.v a0)));(W.P 0 (W.k (b0.v t)).n).d (((((b0.s.z Er).u l).t r).t B).u D)) λU=>((I0 U).i (S.v (I3 U N))).r.f) λS=>
  have U:=(((I0 F).t (I0 S)).n.P 0 (I0 F)).u (I1 M);K.y (λV=>((U.k (Q.v V)).h E).o t) λV=>V.u λW=>U.o (Q.v ((l.a (r.t (B.t (D.v W)))).v t))) λt=>t.u λu v w=>k.y (λx=>v.y (λy=>(((y.d.r.k x).k q).k s).s u) λy=>y.u λz A=>have B:=x.v z;A.y (λC=>
  ((((l.v (r.t (m.b (p.v (B.r.t C))))).t (I3 y w)).u B.l).s.d.r.k u).F B.l) λC=>((((I0 C).k (B.r.v q)).k s).k u).F (I3 y w)) λx=>x.u λy z A B=>have C:=m.v (p.v y);have D:=C.l;have E:=I3 t (a.e D);have F:=C.r;have G:=D.t E;open T in z.y (λJ=>
  have K:=l.v (r.t (F.t J));A.y (λL=>((D.t (E.t (K.l.t L))).d.r.h (K.r.v u)).F G) λL=>L.u λM N P=>have Q:=u.b (K.r.t M);v.y (λS=>B.y (λU=>N.y (λV=>((D.t (S.b (Q.t V))).d.k U).F D) λV=>V.u λW X=>have a0:=U.b W;X.y (λb0=>((D.t (a0.t b0)).d.r.k ((I3 V P).t (Q.v S))).F D) λb0=>
  b0.u λc0=>have d0:=S.a (Q.t ((I3 V P).v c0));w.y (λe0=>(D.t (a0.t (d0.v e0))).d.r.F D) λe0=>(I0 e0).d (d0.u a0)) λU=>N.y (λV=>(I0 U).F (S.b (Q.t V))) λV=>((I0 U).t (I0 V)).s (Q.v S)) λS=>S.u λU V=>B.y (λW=>N.y (λX=>((Q.t X).d.r.k W).o U) λX=>
  have a0:=I3 X P;X.u λb0 c0=>c0.y (λd0=>have e0:=(D.t U).b (D.t ((W.b b0).t d0));V.y (λf0=>(Q.t (a0.v (e0.v f0))).d.r.d (I3 S w)) λf0=>(I0 f0).d (e0.t (a0.u ((I3 S w).t Q)))) λd0=>((I0 d0).h ((W.b b0).v U)).d (Q.u a0)) λW=>W.u λX=>have a0:=(D.t U).a (D.t X);N.y (λb0=>
  (Q.t b0).d.r.F a0) λb0=>(I0 b0).d (Q.v a0)) λJ=>have K:=I3 J A;have L:=K.t (F.v s);A.y (λM=>((I0 J).k (F.v s)).d (l.b (r.t (F.t (K.v M))))) λM=>J.u λN P Q _=>M.u λS U V=>have W:=N.b S;B.y (λX=>P.y (λa0=>U.y (λb0=>((u.v ((l.v (r.t (F.t (K.v (a0.b (W.t b0)))))).t X).r).u D).s.d.l.F G) λb0=>
  have c0:=I3 b0 V;have d0:=c0.t (W.v a0);b0.u λe0 f0 g0 h0=>have i0:=X.b e0;f0.y (λj0=>(((D.t (i0.t j0)).d.r.k d0).h L).F G) λj0=>have k0:=I3 j0 g0;g0.y (λl0=>(((D.t (i0.t (k0.v l0))).d.r.k d0).h L).F G) λl0=>have m0:=I3 l0 (h0.j c0.s);l0.u λo0 p0=>
  have q0:=a0.b (W.t (c0.v o0));p0.y (λr0=>(((((u.v (l.b (r.t (F.t (K.v (q0.t r0)))))).t m0).t k0).u i0).u D).s.d.l.F G) λr0=>((I0 r0).h (q0.v L)).d (E.v ((i0.u k0).u m0))) λa0=>have b0:=I3 a0 Q;a0.u λc0 d0=>have e0:=l.v (r.t (F.t (K.v c0)));d0.y (λf0=>
  have g0:=u.b (e0.r.t f0);v.y (λh0=>(D.t (E.t (e0.l.t (b0.v (g0.v h0))))).d.r.F D) λh0=>(I0 h0).d (g0.t (b0.u (E.t e0.l)))) λf0=>((I0 f0).h (e0.r.v u)).d (e0.l.u b0)) λX=>X.u λa0=>have b0:=E.v a0;P.y (λc0=>U.y (λd0=>((c0.b (W.t d0)).s.d.h L).o b0) λd0=>
  (((I0 d0).k (W.v c0)).h L).o b0) λc0=>c0.u λd0=>have e0:=l.a (r.t (F.t (K.v d0)));U.y (λf0=>have g0:=(D.t a0).a (D.t (E.t (e0.t (W.t f0))));V.y (λh0=>(g0.t h0).d.r.f) λh0=>(I0 h0).F g0) λf0=>(I0 f0).o (W.v (e0.v b0))) λo=>((I0 o).k h).F ((m.v (I3 o b)).t h).r) λm=>
  m.u λo p q r=>open T in c.y (λs=>have t:=((l.v (h.b s)).t o).r;a.y (λu=>p.y (λv=>(t.t v).d.r.s u) λv=>have w:=(I3 v q).u t;v.u λx y=>y.y (λz=>((u.b x).t z).d.r.d w) λz=>(I0 z).F (w.t (u.b x))) λu=>u.u λv=>p.y (λw=>have x:=v.a (t.t w);q.y (λy=>
  (x.t y).d.r.f) λy=>(I0 y).F x) λw=>(I0 w).o (t.v v)) λs=>have t:=I3 s m.s;have u:=t.t h;s.u λv w x=>have y:=o.b v;a.y (λz=>open T in p.y (λA=>w.y (λB=>(((z.v (A.b (y.t B))).t t).t h).r.d.s l) λB=>B.u λC D E=>have F:=h.v (t.v C);have G:=F.l.t (y.v A);q.y (λJ=>
  r.y (λK=>((K.d.r.h u).h G).o J) λK=>K.u λL=>((h.a (t.v L)).s.d.h G).o J) λJ=>J.u λK=>D.y (λL=>((l.b (F.r.t L)).d.k ((I3 B x).t (y.v A))).s z) λL=>L.u λM N=>have P:=A.v (y.t ((I3 B x).v M));have Q:=(z.a K).t P.l;have S:=(z.a K).v (Q.t (F.r.v l));j.y (λU=>
  k.y (λV=>((V.d.r.h G).h S).o U) λV=>V.u λW=>((A.a (y.t (F.l.v W))).s.d.h S).o U) λU=>U.u λV=>N.y (λW=>((((V.v (z.b (P.r.t W))).t (I3 L E)).u F.r).t l).r.d.s V) λW=>((I0 W).h (P.r.v z)).d (Q.u (I3 L E))) λA=>have B:=I3 A q;A.u λC D E=>
  have F:=z.b C;have G:=z.a C;w.y (λJ=>D.y (λK=>(((F.t K).d.r.k (B.t (y.t J))).k u).s l) λK=>K.u λL M=>have N:=(G.t (y.t J)).v (G.t (B.v L));M.y (λP=>(((l.v (h.b (t.v (N.r.t P)))).t (I3 K E)).u F).s.d.r.f) λP=>((I0 P).h (N.r.v u)).d ((I3 g ((x.j t).e (N.l.u F))).v (F.u (I3 K E)))) λJ=>
  have K:=I3 J x;have L:=B.t (y.u K);J.u λM N=>have P:=h.b (t.v M);D.y (λQ=>N.y (λS=>(((((F.t Q).v (l.b (P.t S))).t K).u y).u G).s.d.r.d (B.u G)) λS=>(((I0 S).k (P.v l)).k (F.t Q)).d L) λQ=>N.y (λS=>(I0 Q).d (F.v ((l.b (P.t S)).u L))) λS=>
  Q.u λU=>O<|S.u λV=>(F.t ((G.t (B.v U)).a (G.t (y.t (K.v V))))).d.s (P.v l)) λz=>z.u λA=>p.y (λB=>w.y (λC=>(((B.b (y.t C)).d.k u).k l).o A) λC=>have D:=(I3 C x).t (y.v B);C.u λE F=>have G:=h.v (t.v E);have J:=G.l.t (y.v B);q.y (λK=>
  r.y (λL=>((L.d.r.h u).h J).o K) λL=>L.u λM=>((h.a (t.v M)).s.d.h J).o K) λK=>F.y (λL=>(I0 K).F ((((A.v (l.b (G.r.t L))).t (I3 C x)).u y).t B).l) λL=>((((I0 L).z.k D).t (I0 K)).P 0 (((I0 L).k (G.r.v l)).h A).n).F D) λB=>w.y (λC=>((((I0 B).k (y.t C)).k u).k l).o A) λC=>
  B.u λD=>O<|C.u λE F=>have G:=h.b (t.v E);F.y (λJ=>(((A.v (l.b (G.t J))).t (I3 C x)).u y).s.d.l.o D) λJ=>((((I0 J).k (G.v l)).h A).h D).d (y.u (I3 C x))) λl=>have m:=I3 l j;j.y (λo=>(I0 l).s (m.v o)) λo=>l.u λp q r s=>o.u λt u v=>
  have w:=p.b t;a.y (λx=>b.y (λy=>c.y (λz=>have A:=h.a z;have B:=h.b z;k.y (λC=>u.y (λD=>((((w.t D).d.r.k C).h (A.t y)).k x).s p) λD=>have E:=(I3 D v).u w;D.u λF G=>G.y (λJ=>have K:=m.t (B.t ((y.b (A.v ((C.b F).t J))).t E));q.y (λL=>
  L.d.r.d K) λL=>(I0 L).F K) λJ=>((((I0 J).h ((C.b F).v (A.t y))).k x).k p).F E) λC=>C.u λD=>have E:=y.a (A.v D);((((x.v (E.t (I3 o (a.e E)))).t m).t B).s.d.r.h p).d B) λz=>((I0 z).k h).F ((y.v (I3 z b)).t h).r) λy=>y.u λz A B C=>c.y (λD=>
  have E:=h.b D;have F:=E.t z;A.y (λG=>((G.d.r.k x).h p).s F) λG=>have J:=I3 G B;G.u λK L M N=>have P:=x.v K;have Q:=P.l;L.y (λS=>have U:=p.v (P.r.t S);q.y (λV=>((Q.t (J.v (U.r.v V))).d.r.k (m.t F)).F Q) λV=>V.u λW=>have X:=z.a (E.v (m.v W));M.y (λa0=>
  have b0:=z.a (E.v (U.l.t a0));N.y (λc0=>(Q.t (J.v (U.r.v (X.v (b0.t c0))))).d.r.F Q) λc0=>(I0 c0).d (b0.v (X.t (U.r.t J)))) λa0=>((I0 a0).h (U.l.v F)).d (X.t U.r)) λS=>(((I0 S).h (P.r.v p)).k F).F J) λD=>have E:=I3 D y.s;have F:=E.t h;D.u λG J K=>
  have L:=z.b G;open T in A.y (λM=>J.y (λN=>(((x.v (M.b (L.t N))).t E).t h).r.s.d.o p) λN=>N.u λP Q S=>have U:=h.v (E.v P);have V:=U.l.t (L.v M);B.y (λW=>C.y (λX=>((X.d.r.h F).h V).o W) λX=>X.u λa0=>((h.a (E.v a0)).s.d.h V).o W) λW=>
  W.u λX=>Q.y (λa0=>(((U.r.t a0).d.r.k ((I3 N K).t (L.v M))).k x).o p) λa0=>a0.u λb0 c0=>have d0:=M.v (L.t ((I3 N K).v b0));c0.y (λe0=>(((p.v (x.b (d0.r.t e0))).t (I3 a0 S)).u U.r).s.d.l.f) λe0=>((I0 e0).h (d0.r.v x)).d (((x.a X).t d0.l).u (I3 a0 S))) λM=>
  have N:=I3 M B;M.u λP Q S U=>have V:=x.b P;have W:=x.a P;have X:=V.v p;J.y (λa0=>have b0:=W.t (L.t a0);q.y (λc0=>Q.y (λd0=>(m.v ((((c0.v (p.b (V.t d0))).t N).u W).t b0).r).d.s F) λd0=>d0.u λe0 f0=>have g0:=b0.v (W.t (N.v e0));f0.y (λh0=>
  (h.b (E.v (g0.r.t h0))).d.o ((I3 d0 S).t X)) λh0=>((I0 h0).h (g0.r.v F)).d ((I3 g ((K.j E).e (g0.l.u V))).v (V.u (I3 d0 S)))) λc0=>c0.u λd0=>have e0:=m.v d0;Q.y (λf0=>(((p.b (V.t f0)).d.k (N.t (L.t a0))).k F).o e0) λf0=>f0.u λg0 h0=>
  have i0:=b0.v (W.t (N.v g0));h0.y (λj0=>((((e0.v (h.b (E.v (i0.r.t j0)))).t (I3 f0 S)).u V).t p).l.d.o e0) λj0=>((I0 j0).h (i0.r.v F)).d ((I3 g ((K.j E).e (i0.l.u V))).v (V.u (I3 f0 S)))) λa0=>have b0:=I3 a0 K;a0.u λc0 d0=>have e0:=h.b (E.v c0);open T in q.y (λf0=>
  S.y (λg0=>Q.y (λh0=>have i0:=p.v (V.t h0);((((f0.v i0.r).t N).u W).s.d.r.k (m.t (i0.l.t g0))).d (N.u W)) λh0=>((I0 h0).k X).F (((g0.v (I3 h0 S)).u V).t p).r) λg0=>have h0:=I3 g0 (U.j N.s);g0.u λi0=>have j0:=W.t (N.v i0);have k0:=b0.t (L.v (N.v i0));r.y (λl0=>
  Q.y (λm0=>have o0:=p.v (V.t m0);((l0.v ((((f0.v o0.r).t N).u W).t j0).l).u h0).s.d.r.d (m.t (o0.l.u h0))) λm0=>have o0:=h0.t (g0.q I2 (m0.i h0.s));d0.y (λp0=>((e0.t p0).d.r.h k0).o (h0.v (o0.t X))) λp0=>p0.u λq0=>((p.v (V.t (o0.v (h0.t (j0.a (W.t (L.t (b0.v q0)))))))).u e0).s.d.l.f) λl0=>
  have m0:=I3 l0 (s.j m.s);Q.y (λo0=>have p0:=p.v (V.t o0);(I0 l0).d (m0.v ((m0.t ((((f0.v p0.r).t N).u W).t j0).l).u (m.t p0.l)))) λo0=>have p0:=h0.t (g0.q I2 (o0.i h0.s));l0.u λq0=>have r0:=m.v q0;d0.y (λs0=>(((r0.b (e0.t s0)).d.h k0).h (h0.v (p0.t X))).s r0) λs0=>
  s0.u λt0=>((r0.v (((p.v (V.t (p0.v (h0.t (j0.a (W.t (L.t (b0.v t0)))))))).u e0).t r0).l).u m0).s.d.l.F m0) λf0=>f0.u λg0=>have h0:=m.v g0;U.y (λi0=>S.y (λj0=>Q.y (λk0=>have l0:=p.v (V.t k0);(((i0.v (((h0.v l0.l).t j0).l.v l0.r)).t N).u W).s.d.r.F W) λk0=>
  ((I0 k0).k X).F (((j0.v (I3 k0 S)).u V).t p).r) λj0=>((I0 j0).k ((I3 j0 (U.j N.s)).v i0)).F N) λi0=>i0.u λj0=>have k0:=N.t j0;S.y (λl0=>Q.y (λm0=>have o0:=p.v (V.t m0);(o0.r.d.h k0).F ((h0.v o0.l).t l0).l) λm0=>have o0:=((l0.v (I3 m0 S)).u V).t p;(o0.r.s.d.h k0).o (o0.l.t h0)) λl0=>
  have m0:=I3 l0 (i0.j N.s).s;Q.y (λo0=>have p0:=p.v (V.t o0);((p0.r.d.h k0).i ((h0.v p0.l).u m0)).l.f) λo0=>have p0:=m0.t (l0.q I2 (o0.i m0.s));d0.y (λq0=>(((h0.b (e0.t q0)).d.h (b0.t (L.v j0))).h (p0.t X)).s h0) λq0=>q0.u λr0=>(((p.v (V.t (p0.v ((W.t j0).a (W.t (L.t (b0.v r0))))))).u e0).t h0).l.s.d.o h0) λx=>
  x.u λy=>have z:=p.a y;have A:=m.t z;open T in b.y (λB=>c.y (λC=>have D:=h.a C;have E:=D.t B;have F:=h.b C;k.y (λG=>q.y (λJ=>u.y (λK=>((z.v (m.v (J.b (w.t K)))).d.k G).o E) λK=>K.u λL M=>have N:=G.b L;M.y (λP=>((z.v (F.t (B.b (D.v (N.t P))))).d.k ((I3 K v).t (w.v J))).d A) λP=>
  P.u λQ=>have S:=J.a (w.t ((I3 K v).v Q));r.y (λU=>have V:=B.a (D.v (N.t (S.v U)));s.y (λW=>(V.t W).d.r.d z) λW=>(I0 W).F (z.t V)) λU=>((I0 U).h (S.t (N.v E))).F A) λJ=>u.y (λK=>((((I0 J).k (w.t K)).k G).h E).F A) λK=>J.u λL=>have M:=z.v (m.v L);O<|K.u λN P=>
  P.y (λQ=>(((M.v (z.v (F.t (B.b (D.v ((G.b N).t Q)))))).t (I3 K v)).u w).s.d.l.f) λQ=>(((I0 Q).h ((G.b N).v E)).h M).d (w.u (I3 K v))) λG=>G.u λJ K L M=>have N:=B.v (D.v J);have P:=N.l;open T in K.y (λQ=>have S:=z.v (F.t (N.r.t Q));have U:=P.v S;L.y (λV=>
  M.y (λW=>(W.d.r.h U).o V) λW=>W.u λX=>(S.a (P.t X)).s.d.o V) λV=>V.u λW X a0 b0=>M.y (λc0=>X.y (λd0=>((d0.d.r.k c0).k U).s W) λd0=>d0.u λe0 f0=>have g0:=c0.v e0;f0.y (λh0=>(((W.v (S.b (P.t (g0.r.t h0)))).t (I3 d0 a0)).u g0.l).s.d.r.F g0.l) λh0=>
  (((I0 h0).k (g0.r.v U)).k W).F (I3 d0 a0)) λc0=>c0.u λd0 e0 f0 g0=>have h0:=S.v (P.t d0);have i0:=h0.r;have j0:=h0.l;have k0:=i0.v W;X.y (λl0=>f0.y (λm0=>e0.y (λo0=>have p0:=W.v (i0.t o0);(p0.r.s.d.k l0).s ((j0.v p0.l).t m0)) λo0=>((I0 o0).k k0).F (((m0.v (I3 o0 f0)).u i0).t W).r) λm0=>
  m0.u λo0 p0 q0=>open T in a0.y (λr0=>e0.y (λs0=>have t0:=W.v (i0.t s0);(((r0.v ((l0.v t0.r).t o0).l).u t0.l).t j0).s.d.r.f) λs0=>have t0:=I3 s0 m0.s;have u0:=t0.t k0;s0.u λv0 w0=>have x0:=o0.b v0;g0.y (λy0=>p0.y (λz0=>w0.y (λa1=>((((y0.v (z0.b (x0.t a1))).t t0).u i0).t W).r.d.s l0) λa1=>
  a1.u λb1=>((j0.v (W.a (i0.t (t0.v b1)))).d.k (x0.v z0)).s y0) λz0=>have a1:=I3 z0 q0;z0.u λb1 c1 d1=>have e1:=y0.b b1;have f1:=y0.a b1;w0.y (λg1=>c1.y (λh1=>(((e1.t h1).d.r.k (a1.t (x0.t g1))).h u0).d j0) λh1=>h1.u λi1 j1=>have k1:=(f1.t (x0.t g1)).b (f1.t (a1.v i1));j1.y (λl1=>
  (((l0.v (W.b (i0.t (t0.v (k1.t l1))))).t (I3 h1 d1)).u e1).s.d.r.f) λl1=>((I0 l1).h (k1.v u0)).d (j0.t (e1.u (I3 h1 d1)))) λg1=>g1.u λh1=>have i1:=j0.v (W.a (i0.t (t0.v h1)));c1.y (λj1=>(f1.t (x0.t (i1.v (e1.t j1)))).d.r.d (a1.u f1)) λj1=>
  (I0 j1).d (e1.v (i1.u (a1.t x0)))) λy0=>y0.u λz0=>p0.y (λa1=>w0.y (λb1=>((a1.b (x0.t b1)).d.h u0).o (j0.t z0)) λb1=>b1.u λc1=>have d1:=(((z0.v (j0.v (W.a (i0.t (t0.v c1))))).u x0).t a1).l;q0.y (λe1=>(d1.t e1).d.r.f) λe1=>(I0 e1).F d1) λa1=>
  w0.y (λb1=>(((I0 a1).k (x0.t b1)).h u0).o (j0.t z0)) λb1=>b1.u λc1=>((I0 a1).i ((z0.v (j0.v (W.a (i0.t (t0.v c1))))).u x0)).l.f) λr0=>have s0:=I3 r0 (b0.j j0);e0.y (λt0=>have u0:=W.v (i0.t t0);(I0 r0).d (s0.v ((s0.t ((l0.v u0.r).t o0).l).t (u0.l.v j0)))) λt0=>
  have u0:=I3 t0 m0.s;have v0:=u0.t k0;r0.u λw0=>O<|t0.u λx0 y0=>have z0:=o0.b x0;g0.y (λa1=>p0.y (λb1=>y0.y (λc1=>((w0.v ((((a1.v (b1.b (z0.t c1))).t u0).u i0).t W).r).t l0).r.d.s w0) λc1=>have d1:=((I0 c1).k (z0.v b1)).k a1;(d1.n.P 0 ((d1.h w0).n.P 0 d1)).d ((((j0.s.z l0.s).u W).t i0).u u0)) λb1=>
  have c1:=I3 b1 q0;b1.u λd1 e1 f1=>have g1:=a1.v d1;have h1:=g1.r;y0.y (λi1=>e1.y (λj1=>(((w0.b (h1.t j1)).d.k (c1.t (z0.t i1))).h v0).s (j0.t w0)) λj1=>j1.u λk1 l1=>have m1:=(g1.l.t (z0.t i1)).b (g1.l.t (c1.v k1));l1.y (λo1=>((((l0.v (W.b (i0.t (u0.v (m1.t o1))))).t (I3 j1 f1)).u h1).t w0).r.s.d.s w0) λo1=>
  ((I0 o1).h (m1.v v0)).d (j0.t (h1.u (I3 j1 f1)))) λi1=>i1.u λj1=>have k1:=c1.u ((w0.v (j0.v (W.a (i0.t (u0.v j1))))).u z0);e1.y (λl1=>(w0.b (h1.t l1)).d.s k1) λl1=>(I0 l1).d (h1.v (w0.u k1))) λa1=>a1.u λb1=>have c1:=w0.a b1;p0.y (λd1=>
  y0.y (λe1=>(((s0.t (c1.t (d1.b (z0.t e1)))).d.k v0).h l0).F s0) λe1=>e1.u λf1=>have g1:=(((w0.v (j0.v (W.a (i0.t (u0.v f1))))).u z0).t d1).l;q0.y (λh1=>(s0.t (g1.t h1)).d.r.F (s0.t c1)) λh1=>(I0 h1).d (g1.v c1)) λd1=>y0.y (λe1=>((((I0 d1).k (z0.t e1)).k v0).h l0).d c1) λe1=>
  e1.u λf1=>((I0 d1).i ((w0.v (j0.v (W.a (i0.t (u0.v f1))))).u z0)).l.d c1) λl0=>have m0:=I3 l0 a0;l0.u λo0 p0=>have q0:=j0.t o0;open T in g0.y (λr0=>f0.y (λs0=>e0.y (λt0=>(((o0.v (j0.v (W.a (i0.t t0)))).t s0).l.d.k r0).o o0) λt0=>(((r0.v (((s0.v (I3 t0 f0)).u i0).t W).l).t j0).t o0).r.s.d.s o0) λs0=>
  e0.y (λt0=>have u0:=W.v (i0.t t0);((I0 s0).h (u0.l.v q0)).d u0.r) λt0=>have u0:=I3 t0 s0.s;t0.u λv0 w0=>O<|s0.u λx0 y0 z0=>have a1:=v0.b x0;w0.y (λb1=>y0.y (λc1=>((W.v (i0.t (u0.v (b1.b (a1.t c1))))).t r0).r.d.o o0) λc1=>c1.u λd1 e1 f1=>
  have g1:=r0.b d1;e1.y (λh1=>(((o0.b (g1.t h1)).d.k ((I3 c1 z0).t (a1.v b1))).h (u0.t k0)).s q0) λh1=>h1.u λi1 j1=>have k1:=b1.b (a1.t ((I3 c1 z0).v i1));j1.y (λl1=>(W.b (i0.t (u0.v (k1.t l1)))).d.o ((I3 h1 f1).t (g1.v o0))) λl1=>((I0 l1).h (k1.v (u0.t k0))).d (j0.t (g1.u (I3 h1 f1)))) λb1=>
  y0.y (λc1=>have d1:=((I0 b1).k (a1.t c1)).k r0;(d1.P 0 (d1.h o0).n).d ((((j0.s.z Er).u W).t i0).u u0)) λc1=>b1.u λd1=>have e1:=W.a (i0.t (u0.v d1));O<|c1.u λf1 g1=>g1.y (λh1=>(o0.b ((r0.b f1).t h1)).d.s ((I3 c1 z0).t (a1.v (e1.v q0)))) λh1=>
  (I0 h1).d ((r0.b f1).v (((j0.v e1).t a1).u (I3 c1 z0)))) λr0=>r0.u λs0=>have t0:=o0.a s0;e0.y (λu0=>have v0:=W.v (i0.t u0);p0.y (λw0=>have x0:=((I1 f0).k (v0.l.v q0)).k w0;(x0.P 0 x0).d ((m0.t t0).z (m0.t v0.r))) λw0=>f0.y (λx0=>(I0 w0).d ((o0.b (j0.v (v0.l.t x0))).u (m0.t v0.r))) λx0=>
  ((I0 x0).h (v0.l.v q0)).d v0.r) λu0=>have v0:=I3 u0 f0;f0.y (λw0=>((o0.v (j0.v (W.a (i0.t (v0.v w0))))).u t0).s.d.l.f) λw0=>u0.u λx0 y0=>O<|w0.u λz0 a1=>have b1:=x0.b z0;y0.y (λc1=>a1.y (λd1=>((W.v (i0.t (v0.v (c1.b (b1.t d1))))).u t0).s.d.r.f) λd1=>
  (((I0 d1).k (b1.v c1)).k (v0.t k0)).d t0) λc1=>c1.u λd1=>have e1:=W.a (i0.t (v0.v d1));a1.y (λf1=>have g1:=o0.b (j0.v (e1.t (b1.t f1)));p0.y (λh1=>(t0.t (g1.v h1)).d.r.d m0) λh1=>(I0 h1).d (g1.u (m0.t t0))) λf1=>((I0 f1).h (b1.v (e1.v q0))).d t0) λQ=>
  have S:=I3 Q L;have U:=S.t (N.r.v (F.v z));L.y (λV=>(I0 Q).s (S.v V)) λV=>Q.u λW X a0 _=>V.u λb0 c0 d0=>have e0:=W.b b0;M.y (λf0=>X.y (λg0=>c0.y (λh0=>((z.v (F.t (N.r.t (S.v (g0.b (e0.t h0)))))).d.k f0).F P) λh0=>have i0:=(I3 h0 d0).t (e0.v g0);h0.u λj0 k0 l0=>
  have m0:=f0.b j0;k0.y (λo0=>((P.t (m0.t o0)).d.r.k i0).d U) λo0=>have p0:=I3 o0 l0;l0.y (λq0=>((P.t (m0.t (p0.v q0))).d.r.k i0).d U) λq0=>q0.u λr0=>have s0:=g0.a (e0.t ((I3 h0 d0).v r0));a0.y (λt0=>(P.t (m0.t (p0.v (s0.v t0)))).d.r.d U) λt0=>
  (I0 t0).d (s0.t (p0.u ((U.t P).t m0)))) λg0=>c0.y (λh0=>(((I0 g0).k (e0.t h0)).k f0).F (U.t P)) λh0=>have i0:=I3 h0 d0;g0.u λj0 k0=>have l0:=z.v (F.t (N.r.t (S.v j0)));O<|h0.u λm0 o0=>o0.y (λp0=>have q0:=l0.b (P.t ((f0.b m0).t p0));k0.y (λr0=>
  (e0.t (i0.v (q0.v r0))).d.r.d (I3 g0 a0)) λr0=>(I0 r0).d (q0.t (i0.u ((I3 g0 a0).t e0)))) λp0=>((I0 p0).h ((f0.b m0).v (P.v l0))).d (e0.u i0)) λf0=>f0.u λg0=>have h0:=S.t (N.r.v (F.v (z.t (P.t g0))));X.y (λi0=>c0.y (λj0=>(i0.b (e0.t j0)).s.d.o h0) λj0=>
  ((I0 j0).k (e0.v i0)).o h0) λi0=>i0.u λj0=>have k0:=(P.t g0).a (z.v (F.t (N.r.t (S.v j0))));c0.y (λl0=>(k0.t (e0.t l0)).d.r.f) λl0=>(I0 l0).F (k0.t e0)) λC=>have D:=(B.v (I3 C b)).t h;((I0 C).h h).F ((D.r.t z).t D.l)) λB=>B.u λC D E F=>
  c.y (λG=>have J:=z.v (h.b G);D.y (λK=>K.d.r.s (J.t C)) λK=>K.u λL M=>have N:=C.v (J.v L);M.y (λP=>(N.l.t (N.r.t P)).d.r.d ((I3 K E).u N.l)) λP=>(I0 P).F ((I3 K E).t N.r)) λG=>have J:=I3 G B.s;have K:=J.t h;G.u λL M N=>have P:=C.b L;D.y (λQ=>
  M.y (λS=>((Q.b (P.t S)).d.k K).d z) λS=>S.u λU V=>have W:=h.v (J.v U);have X:=W.l.t (P.v Q);E.y (λa0=>F.y (λb0=>((b0.d.r.h K).h X).o a0) λb0=>b0.u λc0=>((h.a (J.v c0)).s.d.h X).o a0) λa0=>a0.u λb0=>V.y (λc0=>((b0.b (z.v (W.r.t c0))).d.k ((I3 S N).t (P.v Q))).s b0) λc0=>
  c0.u λd0=>(Q.a (P.t ((I3 S N).v d0))).d.o (W.r.v (z.t b0))) λQ=>M.y (λS=>(((I0 Q).k (P.t S)).k K).d z) λS=>have U:=I3 S N;Q.u λV W=>O<|S.u λX a0=>have b0:=h.b (J.v X);a0.y (λc0=>have d0:=V.b (z.v (b0.t c0));W.y (λe0=>(P.t (U.v (d0.v e0))).d.r.d (I3 Q E)) λe0=>
  (I0 e0).d (d0.t (U.u ((I3 Q E).t P)))) λc0=>((I0 c0).h (b0.v (z.t V))).d (P.u U)
theorem Y(n:Nat):E (g 0) (g 1)→C:=λa=>a.x rfl
noncomputable instance magma:Magma G:=⟨λa b=>op b a⟩
theorem goal:Goal:=⟨G,magma,λ_ _ _=>ext (We (Wp (λn=>(all n).2.2.1) _ _<|Wa _ _<|Wa _ _<|Wa _ _<|Wa _ _<|Wi M0)),λh=>(We (Wi Y):E _ _→C) (val (h (gen 0) (gen 1)))⟩
end submission
theorem submission:Goal:=submission.goal
