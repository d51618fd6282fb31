/- Carrier: trees built from the constants g0, g1, … by pairs ⟨a,b⟩. a · b is ⟨a,b⟩ unless a rule gives a hit. In a premise, a · b ⇒ h is a hit, and a · b ⇝ h is a hit or h = ⟨a,b⟩.
  x · ⟨y,z⟩ → y  if v · x ⇝ z, u · x ⇝ v, w · y ⇝ u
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
def P.i(h:P H I L)(e:E H S):P S I L:=Eq.subst (motive:=(P · I L)) e h
def P.j(h:P H I L)(e:E I S):P H S L:=Eq.subst (motive:=(P H · L)) e h
def Wp{Y:Nat→Prop}(u:∀n,U n)(a b:G)(h:W λn=>P a.1 b.1 (op a b).1→Y n):W Y:=h.imp λ_ h n e=>h n e λn x l=>(total a.1 b.1).choose_spec.elim (·.elim λk h=>u _ (h.le (le_add_right k n)) (l.le (le_add_left n k))) λh=>(h.2 ⟨x,n,l⟩).elim
noncomputable def gen(i:Nat):G:=⟨g i⟩
def ext{a b:G}:E a.1 b.1→a=b:=congrArg ULift.up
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
abbrev C0(K:Rel)(a b o:T):=∀{x y z u},E b (p o x)→K True u a x→K True z a u→K True y o z→C
noncomputable instance rules:Rules:=⟨λK a b o=>C0 K a b o→C⟩
def D.j(h:D zero H L)(l:D zero I S):D zero (p H I) (p L S):=@Nat.add_le_add (m H) (m L) (m I) (m S) h l
def D.G(h:D zero.succ H I):D zero (p H (g zero)) I:=h
def D.x(h:D zero (c H I L) S):D zero (p L I) S:=lx (lq (Nat.add_comm (m L) (m I))) h
def D.a(h:D zero (c H (c I L S) Y) J):D zero (p L (p S Y)) J:=lx (lq (Nat.add_assoc (m L) (m S) (m Y)).symm) h
def D.b(h:D zero (c H (c I L S) Y) J):D zero (p S (p L Y)) J:=lx (lq ((Nat.add_left_comm (m S) (m L) (m Y)).trans (Nat.add_assoc ..).symm)) h
def D.A(h:D zero J (c H (c I L S) Y)):D zero J (p L (p S Y)):=lx h (lq (Nat.add_assoc (m L) (m S) (m Y)))
def D.C(h:D zero (c H L S) (c I Y J))(l:D zero Y L):D zero S J:=@Nat.le_of_add_le_add_left (m L) _ _ (lx h (Nat.add_le_add_right l (m J)))
def A.e(h:A H I L S Y)(e:E Y J):A H I L S J:=Eq.subst e h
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
def L3(I0:S0 n)(I3:S3 n):S3 (succ n):=λ_ _ _ _=>λa b=>Eb λc=>a.d λd e f g=>open T in b.y (λh=>e.y (λi=>(i.d.r.k h).s d) λi=>have j:=I3 i f;f.y (λk=>((j.v k).d.r.k h).s d) λk=>i.u λl m o p=>have q:=h.v l;have r:=q.l;k.u λs t u=>have v:=h.b s;m.y (λw=>
  have x:=d.a (q.r.t w);g.y (λy=>t.y (λz=>have A:=r.t (d.b (v.t z));o.y (λB=>(x.t B).d.r.s (j.t (r.v (A.t y)))) λB=>have C:=(I3 B (p.j j.s)).u x;B.u λD E=>have F:=y.b (A.v (r.t (j.v D)));E.y (λG=>(F.t G).d.r.d C) λG=>(I0 G).F (C.t F)) λz=>
  z.u λA B C=>have D:=y.b A;B.y (λE=>(D.t E).d.r.o ((I3 z u).t (v.v d))) λE=>have F:=I3 E C;have G:=(F.u D).t x;E.u λJ K L=>have M:=d.b (v.t ((I3 z u).v J));o.y (λN=>K.y (λP=>((r.t (M.t P)).d.r.k (F.t (D.v (x.t N)))).d (j.u r)) λP=>P.u λQ=>
  have S:=(x.t N).a (D.t (F.v Q));p.y (λU=>(r.t (M.t (S.v U))).d.r.F r) λU=>(I0 U).d (S.u M)) λN=>N.u λP=>K.y (λQ=>have S:=(r.t (j.v P)).a (r.t (M.t Q));L.y (λU=>(x.t (S.t U)).d.r.d (F.u D)) λU=>(I0 U).F (G.t S)) λQ=>((I0 Q).h (M.v (j.v P))).F G) λy=>
  y.u λz=>t.y (λA=>have B:=d.b (v.t A);o.y (λC=>have D:=z.a (x.t C);p.y (λE=>(r.t (B.t (D.t E))).d.r.F r) λE=>(I0 E).F (B.t D)) λC=>((I0 C).h (x.v z)).F (j.t B)) λA=>((I0 A).h (v.v d)).o z) λw=>((I0 w).k (q.r.v d)).F j) λh=>h.d λi=>
  O<|c (d.a i).s
theorem all (n:Nat):S0 n∧S1 n∧U n∧S3 n:=n.rec ⟨λ_ _ _ h=>O h.z,λ_ _ _ h=>O h.z,λ_ _ _ _ h=>O h.z,λ_ _ _ _ h=>O h.z⟩ λn I=>have J0:=@L0 n;have J1:=@L1 n J0;have J2:=@L2 n;have J3:=@L3 n I.1 I.2.2.2;⟨J0,J1,J2,J3⟩
theorem M0{a b o x y z u v}(n:Nat):A n True o a x→A n True x b y→A n True y b z→A n True a z u→P b u v→E a v:=have I0:=(all n).1;have I1:=(all n).2.1;have I2:=(all n).2.2.1;have I3:=(all n).2.2.2;λa b c d e=>Eb λf=>d.y (λg=>f ((e.j g).v (R0 c b a)).s) λg=>
  g.u λh i j k=>b.y (λl=>c.y (λm=>have o:=h.a m;have p:=o.t l;have q:=h.b m;i.y (λr=>have s:=q.v r;open T in j.y (λt=>k.y (λu=>((u.d.r.k p).h s).o t) λu=>u.u λv w x y=>have z:=l.v (o.v v);have A:=z.l;have B:=z.r;have C:=B.v s;y.y (λD=>
  x.y (λE=>w.y (λF=>((A.t ((t.v (s.a (B.t F))).t E).l).d.k D).F A) λF=>((I0 F).k C).F (((E.v (I3 F x)).u B).t s).r) λE=>w.y (λF=>have G:=s.v (B.t F);((I0 E).k (G.l.v t)).d G.r) λF=>have G:=I3 F E.s;have J:=G.t C;F.u λK L M _=>E.u λN P Q=>
  have S:=K.b N;open T in a.y (λU=>L.y (λV=>P.y (λW=>((s.v (B.t (G.v (V.b (S.t W))))).t D).r.d.s (A.v U)) λW=>have X:=(I3 W Q).t (S.v V);W.u λa0 b0 c0=>have d0:=D.b a0;b0.y (λe0=>((U.b (A.t (d0.t e0))).d.k X).s J) λe0=>have f0:=I3 e0 c0;c0.y (λg0=>
  ((U.b (A.t (d0.t (f0.v g0)))).d.k X).s J) λg0=>g0.u λh0=>have i0:=V.a (S.t ((I3 W Q).v h0));M.y (λj0=>(U.b (A.t (d0.t (f0.v (i0.v j0))))).d.s J) λj0=>j0.u λk0=>((((((t.v (s.a (B.t (G.v k0)))).t i0).t f0).u d0).u A).t U).l.s.d.o (A.v U)) λV=>
  V.u λW X=>have a0:=s.v (B.t (G.v W));X.y (λb0=>(a0.r.t b0).d.r.s ((I3 V M).t (a0.l.v t))) λb0=>b0.u λc0=>((U.v (A.t (t.a (a0.l.t ((I3 V M).v c0))))).u a0.r).s.d.r.f) λU=>U.u λV=>L.y (λW=>P.y (λX=>((V.v ((s.v (B.t (G.v (W.b (S.t X))))).t D).r).u A).s.d.l.f) λX=>
  have a0:=(I3 X Q).t (S.v W);X.u λb0 c0 d0=>have e0:=D.b b0;c0.y (λf0=>(((A.t (e0.t f0)).d.r.k a0).k J).o V) λf0=>have g0:=I3 f0 d0;d0.y (λh0=>(((A.t (e0.t (g0.v h0))).d.r.k a0).k J).o V) λh0=>h0.u λi0=>have j0:=W.a (S.t ((I3 X Q).v i0));M.y (λk0=>
  ((A.t (e0.t (g0.v (j0.v k0)))).d.r.k J).o V) λk0=>k0.u λl0=>(((((t.v (s.a (B.t (G.v l0)))).t j0).t g0).u e0).u A).s.d.l.F A) λW=>W.u λX a0=>have b0:=s.v (B.t (G.v X));a0.y (λc0=>((V.b (b0.r.t c0)).d.k ((I3 W M).t (b0.l.v t))).s V) λc0=>
  c0.u λd0=>(A.t (t.a (b0.l.t ((I3 W M).v d0)))).d.o (b0.r.v V)) λD=>w.y (λE=>have F:=s.v (B.t E);(((((I1 x).j (I0 D).G).A.x.a.C Z).x.e ((F.l.v t).z Er)).b.C F.r.d).l.f) λE=>have F:=I3 E x;have G:=F.t C;x.y (λJ=>(I0 D).o ((s.a (B.t (F.v J))).v t)) λJ=>
  E.u λK L=>O<|J.u λM N P Q=>have S:=K.b M;D.u λU=>L.y (λV=>N.y (λW=>(((V.b (S.t W)).s.d.h G).h t).o U) λW=>((((I0 W).k (S.v V)).h G).h t).o U) λV=>V.u λW=>have X:=s.a (B.t (F.v W));N.y (λa0=>have b0:=t.v (X.t (S.t a0));P.y (λc0=>
  have d0:=(A.t U).a (A.t (b0.l.t c0));Q.y (λe0=>(b0.r.t (d0.t e0)).d.r.s G) λe0=>e0.u λf0=>(((t.v (s.a (B.t (F.v f0)))).u d0).u b0.r).s.d.r.f) λc0=>(I0 c0).o (b0.l.v U)) λa0=>((I0 a0).h (S.v (X.v t))).o U) λt=>t.u λu v w=>k.y (λx=>
  v.y (λy=>(((y.d.r.k x).k p).k s).s u) λy=>y.u λz A=>have B:=x.v z;A.y (λC=>((((s.v (l.b (o.v (B.r.t C)))).t (I3 y w)).u B.l).s.d.r.k u).F B.l) λC=>((((I0 C).k (B.r.v p)).k s).k u).F (I3 y w)) λx=>x.u λy z A B=>have C:=l.v (o.v y);have D:=C.r;have E:=C.l;have F:=I3 t (a.e E);have G:=D.v s;have J:=E.t F;A.y (λK=>
  z.y (λL=>have M:=s.v (D.t L);(M.r.s.d.h u).s (F.v (E.v ((E.t (F.t M.l)).t K)))) λL=>((I0 L).k G).F (((K.v (I3 L A)).u D).t s).r) λK=>K.u λL M N=>v.y (λP=>open T in B.y (λQ=>z.y (λS=>have U:=((u.v (s.b (D.t S))).t L).r;M.y (λV=>((E.t (P.b (U.t V))).d.k Q).F E) λV=>
  have W:=(I3 V N).t (U.v P);V.u λX a0 b0=>have c0:=Q.b X;a0.y (λd0=>((E.t (c0.t d0)).d.r.k W).F E) λd0=>have e0:=I3 d0 b0;b0.y (λf0=>((E.t (c0.t (e0.v f0))).d.r.k W).F E) λf0=>f0.u λg0=>have h0:=P.a (U.t ((I3 V N).v g0));w.y (λi0=>(E.t (c0.t (e0.v (h0.v i0)))).d.r.F E) λi0=>
  (I0 i0).d (h0.t (e0.u c0))) λS=>have U:=I3 S K.s;have V:=U.t G;S.u λW X=>have a0:=L.b W;M.y (λb0=>X.y (λc0=>((E.t ((((Q.v (b0.b (a0.t c0))).t U).u D).t s).r).d.h u).F J) λc0=>c0.u λd0=>(((E.t (F.t (s.a (D.t (U.v d0))))).d.k (a0.v b0)).k Q).F E) λb0=>
  have c0:=I3 b0 N;b0.u λd0 e0 f0 g0=>have h0:=Q.b d0;have i0:=Q.a d0;X.y (λj0=>have k0:=c0.t (a0.t j0);e0.y (λl0=>(((E.t (h0.t l0)).d.r.k k0).h V).F J) λl0=>have m0:=I3 l0 f0;f0.y (λo0=>(((E.t (h0.t (m0.v o0))).d.r.k k0).h V).F J) λo0=>
  have p0:=I3 o0 (g0.j c0.s);o0.u λq0 r0=>have s0:=(i0.t (a0.t j0)).b (i0.t (c0.v q0));r0.y (λt0=>(((((u.v (s.b (D.t (U.v (s0.t t0))))).t p0).t m0).u h0).u E).s.d.l.F J) λt0=>((I0 t0).h (s0.v V)).d (F.v ((h0.u m0).u p0))) λj0=>j0.u λk0=>
  have l0:=E.t (F.t (s.a (D.t (U.v k0))));e0.y (λm0=>(i0.t (a0.t (l0.v (E.t (h0.t m0))))).d.r.d (c0.u i0)) λm0=>(I0 m0).d (h0.v (E.v (l0.u (c0.t a0))))) λQ=>Q.u λS=>z.y (λU=>have V:=((u.v (s.b (D.t U))).t L).r;M.y (λW=>(P.b (V.t W)).s.d.o S) λW=>
  ((I0 W).k (V.v P)).o S) λU=>have V:=I3 U K.s;U.u λW X=>have a0:=L.b W;M.y (λb0=>X.y (λc0=>((b0.b (a0.t c0)).d.h (V.t G)).o (F.v S)) λc0=>c0.u λd0=>have e0:=((((E.t S).v (E.t (F.t (s.a (D.t (V.v d0)))))).u a0).t b0).l;N.y (λf0=>(e0.t f0).d.r.f) λf0=>
  (I0 f0).F e0) λb0=>X.y (λc0=>(((I0 b0).k (a0.t c0)).h (V.t G)).o (F.v S)) λc0=>c0.u λd0=>((I0 b0).i (((E.t S).v (E.t (F.t (s.a (D.t (V.v d0)))))).u a0)).l.f) λP=>P.u λQ S=>have U:=E.t Q;have V:=F.v Q;open T in B.y (λW=>z.y (λX=>have a0:=((u.v (s.b (D.t X))).t L).r;M.y (λb0=>
  ((a0.t b0).d.r.k W).o Q) λb0=>have c0:=I3 b0 N;b0.u λd0 e0=>e0.y (λf0=>have g0:=U.b (E.t ((W.b d0).t f0));S.y (λh0=>(a0.t (c0.v (g0.v h0))).d.r.d (I3 P w)) λh0=>(I0 h0).d (g0.t (c0.u ((I3 P w).t a0)))) λf0=>((I0 f0).h ((W.b d0).v Q)).d (a0.u c0)) λX=>
  have a0:=I3 X K.s;have b0:=a0.t G;X.u λc0 d0=>have e0:=L.b c0;M.y (λf0=>d0.y (λg0=>((U.v (E.t ((((W.v (f0.b (e0.t g0))).t a0).u D).t s).r)).t u).l.d.o V) λg0=>g0.u λh0=>((((U.v (E.t (F.t (s.a (D.t (a0.v h0)))))).u e0).t f0).r.d.k W).s Q) λf0=>
  have g0:=I3 f0 N;f0.u λh0 i0 j0 k0=>have l0:=W.v h0;have m0:=l0.r;d0.y (λo0=>have p0:=g0.t (e0.t o0);i0.y (λq0=>(((U.b (E.t (m0.t q0))).d.k p0).h b0).s V) λq0=>have r0:=I3 q0 j0;j0.y (λs0=>(((U.b (E.t (m0.t (r0.v s0)))).d.k p0).h b0).s V) λs0=>
  have t0:=I3 s0 (k0.j g0.s);s0.u λu0 v0=>have w0:=(l0.l.t (e0.t o0)).b (l0.l.t (g0.v u0));v0.y (λx0=>((((((u.v (s.b (D.t (a0.v (w0.t x0))))).t t0).t r0).u m0).u E).t U).l.s.d.o V) λx0=>((I0 x0).h (w0.v b0)).d (F.v ((m0.u r0).u t0))) λo0=>
  o0.u λp0=>have q0:=g0.u ((U.v (E.t (F.t (s.a (D.t (a0.v p0)))))).u e0);i0.y (λr0=>(U.b (E.t (m0.t r0))).d.s q0) λr0=>(I0 r0).d (m0.v (E.v (U.u q0)))) λW=>W.u λX=>have a0:=U.a (E.t X);z.y (λb0=>have c0:=((u.v (s.b (D.t b0))).t L).r;M.y (λd0=>
  (c0.t d0).d.r.F a0) λd0=>(I0 d0).d (c0.v a0)) λb0=>have c0:=I3 b0 K.s;b0.u λd0 e0=>have f0:=L.b d0;M.y (λg0=>e0.y (λh0=>((a0.t (g0.b (f0.t h0))).d.k (c0.t G)).s u) λh0=>h0.u λi0=>have j0:=(((U.v (E.t (F.t (s.a (D.t (c0.v i0)))))).u f0).t g0).l;N.y (λk0=>
  (j0.t k0).d.r.F a0) λk0=>(I0 k0).d (j0.v a0)) λg0=>e0.y (λh0=>((((I0 g0).k (f0.t h0)).k (c0.t G)).k u).d a0) λh0=>h0.u λi0=>((I0 g0).i ((U.v (E.t (F.t (s.a (D.t (c0.v i0)))))).u f0)).l.d a0) λr=>have s:=I3 r j;open T in j.y (λt=>(I0 r).s (s.v t)) λt=>
  r.u λu v w x=>t.u λy z A=>have B:=u.b y;a.y (λC=>k.y (λD=>z.y (λE=>((((B.t E).d.r.k D).h p).k C).s u) λE=>have F:=(I3 E A).u B;E.u λG J=>J.y (λK=>have L:=s.t (q.t ((l.b (o.v ((D.b G).t K))).t F));v.y (λM=>M.d.r.d L) λM=>(I0 M).F L) λK=>
  ((((I0 K).h ((D.b G).v p)).k C).k u).F F) λD=>D.u λE=>have F:=l.a (o.v E);((((C.v (F.t (I3 t (a.e F)))).t s).t q).s.d.r.h u).d q) λC=>C.u λD=>have E:=u.a D;k.y (λF=>v.y (λG=>z.y (λJ=>((q.v (s.v (G.b (B.t J)))).d.k F).s p) λJ=>J.u λK L=>
  have M:=F.b K;L.y (λN=>((l.b (o.v (M.t N))).d.k ((I3 J A).t (B.v G))).d (s.t q)) λN=>N.u λP=>have Q:=G.a (B.t ((I3 J A).v P));w.y (λS=>have U:=l.a (o.v (M.t (Q.v S)));x.y (λV=>(q.v (E.t (U.t V))).d.r.d q) λV=>(I0 V).F (E.t U)) λS=>
  ((I0 S).h (Q.t (M.v p))).F (s.t E)) λG=>z.y (λJ=>((((I0 G).k (B.t J)).k F).h p).F (s.t E)) λJ=>G.u λK=>have L:=q.v (s.v K);O<|J.u λM N=>N.y (λP=>(((L.v (l.b (o.v ((F.b M).t P)))).t (I3 J A)).u B).s.d.l.f) λP=>(((I0 P).k ((F.b M).v p)).h L).d (B.u (I3 J A))) λF=>
  F.u λG J K L=>have M:=l.v (o.v G);have N:=M.l;open T in J.y (λP=>have Q:=M.r.t P;have S:=N.v (E.v (q.t Q));K.y (λU=>L.y (λV=>(V.d.r.h S).o U) λV=>V.u λW=>(Q.a (q.v (E.t (N.t W)))).s.d.o U) λU=>U.u λV W X a0=>L.y (λb0=>W.y (λc0=>
  ((c0.d.r.k b0).k S).s V) λc0=>c0.u λd0 e0=>have f0:=b0.v d0;e0.y (λg0=>(((V.v (Q.b (q.v (E.t (N.t (f0.r.t g0)))))).t (I3 c0 X)).u f0.l).s.d.r.F f0.l) λg0=>(((I0 g0).k (f0.r.v S)).k V).F (I3 c0 X)) λb0=>b0.u λc0 d0 e0 f0=>have g0:=Q.v (q.v (E.t (N.t c0)));have h0:=g0.r;have i0:=g0.l;have j0:=h0.v V;W.y (λk0=>
  e0.y (λl0=>d0.y (λm0=>have o0:=V.v (h0.t m0);(o0.r.s.d.k k0).s ((i0.v o0.l).t l0)) λm0=>((I0 m0).k j0).F (((l0.v (I3 m0 e0)).u h0).t V).r) λl0=>l0.u λm0 o0 p0=>open T in X.y (λq0=>d0.y (λr0=>have s0:=V.v (h0.t r0);(((q0.v ((k0.v s0.r).t m0).l).u s0.l).t i0).s.d.r.f) λr0=>
  have s0:=I3 r0 l0.s;have t0:=s0.t j0;r0.u λu0 v0=>have w0:=m0.b u0;f0.y (λx0=>o0.y (λy0=>v0.y (λz0=>((((x0.v (y0.b (w0.t z0))).t s0).u h0).t V).r.d.s k0) λz0=>z0.u λa1=>((i0.v (V.a (h0.t (s0.v a1)))).d.k (w0.v y0)).s x0) λy0=>have z0:=I3 y0 p0;y0.u λa1 b1 c1=>
  have d1:=x0.b a1;have e1:=x0.a a1;v0.y (λf1=>b1.y (λg1=>(((d1.t g1).d.r.k (z0.t (w0.t f1))).h t0).d i0) λg1=>g1.u λh1 i1=>have j1:=(e1.t (w0.t f1)).b (e1.t (z0.v h1));i1.y (λk1=>(((k0.v (V.b (h0.t (s0.v (j1.t k1))))).t (I3 g1 c1)).u d1).s.d.r.f) λk1=>
  ((I0 k1).h (j1.v t0)).d (i0.t (d1.u (I3 g1 c1)))) λf1=>f1.u λg1=>have h1:=i0.v (V.a (h0.t (s0.v g1)));b1.y (λi1=>(e1.t (w0.t (h1.v (d1.t i1)))).d.r.d (z0.u e1)) λi1=>(I0 i1).d (d1.v (h1.u (z0.t w0)))) λx0=>x0.u λy0=>o0.y (λz0=>v0.y (λa1=>
  ((z0.b (w0.t a1)).d.h t0).o (i0.t y0)) λa1=>a1.u λb1=>have c1:=(((y0.v (i0.v (V.a (h0.t (s0.v b1))))).u w0).t z0).l;p0.y (λd1=>(c1.t d1).d.r.f) λd1=>(I0 d1).F c1) λz0=>v0.y (λa1=>(((I0 z0).k (w0.t a1)).h t0).o (i0.t y0)) λa1=>a1.u λb1=>
  ((I0 z0).i ((y0.v (i0.v (V.a (h0.t (s0.v b1))))).u w0)).l.f) λq0=>have r0:=I3 q0 (a0.j i0);d0.y (λs0=>have t0:=V.v (h0.t s0);(I0 q0).d (r0.v ((r0.t ((k0.v t0.r).t m0).l).t (t0.l.v i0)))) λs0=>have t0:=I3 s0 l0.s;have u0:=t0.t j0;q0.u λv0=>
  O<|s0.u λw0 x0=>have y0:=m0.b w0;f0.y (λz0=>o0.y (λa1=>x0.y (λb1=>((v0.v ((((z0.v (a1.b (y0.t b1))).t t0).u h0).t V).r).t k0).r.d.s v0) λb1=>b1.u λc1=>((((v0.v (i0.v (V.a (h0.t (t0.v c1))))).u y0).t a1).r.d.k z0).s v0) λa1=>have b1:=I3 a1 p0;a1.u λc1 d1 e1=>
  have f1:=z0.v c1;have g1:=f1.r;x0.y (λh1=>d1.y (λi1=>(((v0.b (g1.t i1)).d.k (b1.t (y0.t h1))).h u0).s (i0.t v0)) λi1=>i1.u λj1 k1=>have l1:=(f1.l.t (y0.t h1)).b (f1.l.t (b1.v j1));k1.y (λm1=>((((k0.v (V.b (h0.t (t0.v (l1.t m1))))).t (I3 i1 e1)).u g1).t v0).r.s.d.s v0) λm1=>
  ((I0 m1).h (l1.v u0)).d (i0.t (g1.u (I3 i1 e1)))) λh1=>h1.u λi1=>have j1:=b1.u ((v0.v (i0.v (V.a (h0.t (t0.v i1))))).u y0);d1.y (λk1=>(v0.b (g1.t k1)).d.s j1) λk1=>(I0 k1).d (g1.v (v0.u j1))) λz0=>z0.u λa1=>have b1:=v0.a a1;o0.y (λc1=>
  x0.y (λd1=>(((r0.t (b1.t (c1.b (y0.t d1)))).d.k u0).h k0).F r0) λd1=>d1.u λe1=>have f1:=(((v0.v (i0.v (V.a (h0.t (t0.v e1))))).u y0).t c1).l;p0.y (λg1=>(r0.t (f1.t g1)).d.r.F (r0.t b1)) λg1=>(I0 g1).d (f1.v b1)) λc1=>x0.y (λd1=>((((I0 c1).k (y0.t d1)).k u0).h k0).d b1) λd1=>
  d1.u λe1=>((I0 c1).i ((v0.v (i0.v (V.a (h0.t (t0.v e1))))).u y0)).l.d b1) λk0=>have l0:=I3 k0 X;k0.u λm0 o0=>have p0:=i0.t m0;open T in f0.y (λq0=>e0.y (λr0=>d0.y (λs0=>(((m0.v (i0.v (V.a (h0.t s0)))).t r0).l.d.k q0).o m0) λs0=>(((q0.v (((r0.v (I3 s0 e0)).u h0).t V).l).t i0).t m0).r.s.d.s m0) λr0=>
  d0.y (λs0=>have t0:=V.v (h0.t s0);((I0 r0).h (t0.l.v p0)).d t0.r) λs0=>have t0:=I3 s0 r0.s;s0.u λu0 v0=>O<|r0.u λw0 x0 y0=>have z0:=u0.b w0;v0.y (λa1=>x0.y (λb1=>((V.v (h0.t (t0.v (a1.b (z0.t b1))))).t q0).r.d.o m0) λb1=>b1.u λc1 d1 e1=>
  have f1:=q0.b c1;d1.y (λg1=>(((m0.b (f1.t g1)).d.k ((I3 b1 y0).t (z0.v a1))).h (t0.t j0)).s p0) λg1=>g1.u λh1 i1=>have j1:=a1.b (z0.t ((I3 b1 y0).v h1));i1.y (λk1=>(V.b (h0.t (t0.v (j1.t k1)))).d.o ((I3 g1 e1).t (f1.v m0))) λk1=>((I0 k1).h (j1.v (t0.t j0))).d (i0.t (f1.u (I3 g1 e1)))) λa1=>
  a1.u λb1=>have c1:=V.a (h0.t (t0.v b1));x0.y (λd1=>((m0.b (i0.v (c1.t (z0.t d1)))).d.k q0).s m0) λd1=>d1.u λe1 f1=>f1.y (λg1=>(m0.b ((q0.b e1).t g1)).d.s ((I3 d1 y0).t (z0.v (c1.v p0)))) λg1=>(I0 g1).d ((q0.b e1).v (((i0.v c1).t z0).u (I3 d1 y0)))) λq0=>
  q0.u λr0=>have s0:=m0.a r0;d0.y (λt0=>have u0:=V.v (h0.t t0);o0.y (λv0=>((((I1 e0).e (u0.l.v p0)).C s0.d).k v0).d (l0.t u0.r)) λv0=>e0.y (λw0=>(I0 v0).d ((m0.b (i0.v (u0.l.t w0))).u (l0.t u0.r))) λw0=>((I0 w0).h (u0.l.v p0)).d u0.r) λt0=>
  have u0:=I3 t0 e0;e0.y (λv0=>((m0.v (i0.v (V.a (h0.t (u0.v v0))))).u s0).s.d.l.f) λv0=>t0.u λw0 x0=>O<|v0.u λy0 z0=>have a1:=w0.b y0;x0.y (λb1=>z0.y (λc1=>((V.v (h0.t (u0.v (b1.b (a1.t c1))))).u s0).s.d.r.f) λc1=>(((I0 c1).k (a1.v b1)).k (u0.t j0)).d s0) λb1=>
  b1.u λc1=>have d1:=V.a (h0.t (u0.v c1));z0.y (λe1=>have f1:=m0.b (i0.v (d1.t (a1.t e1)));o0.y (λg1=>(s0.t (f1.v g1)).d.r.d l0) λg1=>(I0 g1).d (f1.u (l0.t s0))) λe1=>((I0 e1).h (a1.v (d1.v p0))).d s0) λP=>have Q:=I3 P K;have S:=Q.u M.r;have U:=N.v (E.v (q.u S));K.y (λV=>
  (I0 P).s (Q.v V)) λV=>P.u λW X a0 _=>V.u λb0 c0 d0=>have e0:=W.b b0;L.y (λf0=>X.y (λg0=>c0.y (λh0=>((M.r.t (Q.v (g0.b (e0.t h0)))).d.k f0).d (N.v (E.v q))) λh0=>have i0:=(I3 h0 d0).t (e0.v g0);h0.u λj0 k0 l0=>have m0:=f0.b j0;k0.y (λo0=>
  ((q.v (E.t (N.t (m0.t o0)))).d.r.k i0).d S) λo0=>have p0:=I3 o0 l0;l0.y (λq0=>((q.v (E.t (N.t (m0.t (p0.v q0))))).d.r.k i0).d S) λq0=>q0.u λr0=>have s0:=g0.a (e0.t ((I3 h0 d0).v r0));a0.y (λt0=>(q.v (E.t (N.t (m0.t (p0.v (s0.v t0)))))).d.r.d S) λt0=>
  (I0 t0).d (s0.t (p0.t (m0.v U)))) λg0=>c0.y (λh0=>(((I0 g0).k (e0.t h0)).k f0).d U) λh0=>have i0:=I3 h0 d0;g0.u λj0 k0=>have l0:=M.r.t (Q.v j0);O<|h0.u λm0 o0=>o0.y (λp0=>have q0:=l0.b (q.v (E.t (N.t ((f0.b m0).t p0))));k0.y (λr0=>
  (e0.t (i0.v (q0.v r0))).d.r.d (I3 g0 a0)) λr0=>(I0 r0).d (q0.t (i0.u ((I3 g0 a0).t e0)))) λp0=>((I0 p0).h ((f0.b m0).v (N.v (E.v (q.t l0))))).d (e0.u i0)) λf0=>f0.u λg0=>have h0:=q.v (E.t (N.t g0));have i0:=Q.t (M.r.v h0);X.y (λj0=>c0.y (λk0=>
  (j0.b (e0.t k0)).s.d.o i0) λk0=>((I0 k0).k (e0.v j0)).o i0) λj0=>j0.u λk0=>have l0:=h0.a (M.r.t (Q.v k0));c0.y (λm0=>(l0.t (e0.t m0)).d.r.f) λm0=>(I0 m0).F (l0.t e0)) λm=>((I0 m).k h).F ((l.v (I3 m b)).t h).r) λl=>l.u λm o p q=>open T in c.y (λr=>
  have s:=h.b r;have t:=h.a r;have u:=s.t m;k.y (λv=>open T in j.y (λw=>i.y (λx=>(((m.a (s.v x)).d.h w).k v).d t) λx=>((((w.v (I3 x j)).t s).t m).l.s.d.k v).d t) λw=>w.u λx=>a.y (λy=>i.y (λz=>have A:=m.b (s.v z);o.y (λB=>((x.b (A.v B)).d.k y).s x) λB=>
  B.u λC D=>D.y (λE=>(x.b ((y.b C).t E)).d.s ((I3 B p).t (A.t x))) λE=>(I0 E).F (((I3 B p).t A).t (y.b C))) λz=>have A:=I3 z w.s;have B:=A.t u;o.y (λC=>((C.d.r.k y).h x).s B) λC=>have D:=I3 C p;z.u λE F=>have G:=x.b E;O<|C.u λJ K L M=>
  have N:=y.v J;have P:=N.l;K.y (λQ=>have S:=x.v (N.r.t Q);F.y (λU=>((P.t (D.v (S.r.v (G.t U)))).d.r.k B).F P) λU=>L.y (λV=>have W:=m.a (s.v (A.v (S.l.t V)));U.u λX=>have a0:=m.a (s.v (A.v X));M.y (λb0=>(P.t (D.v (S.r.v (G.t (a0.v (W.t b0)))))).d.r.F P) λb0=>
  (I0 b0).F ((((S.r.t D).v G).u a0).t W)) λV=>((I0 V).k (S.l.v B)).F D) λQ=>(((I0 Q).h (N.r.v x)).k B).F D) λy=>y.u λz=>have A:=x.a z;i.y (λB=>have C:=m.b (s.v B);o.y (λD=>have E:=x.a (C.v D);p.y (λF=>(A.v (E.t F)).d.r.f) λF=>(I0 F).d (E.v A)) λD=>
  ((I0 D).h (C.t x)).d A) λB=>have C:=A.v (I3 B (y.e A.s).s);o.y (λD=>D.d.r.s (C.t u)) λD=>D.u λE F=>have G:=m.v (s.v (C.v E));F.y (λJ=>(G.l.t (G.r.t J)).d.r.d ((I3 D p).u G.l)) λJ=>(I0 J).F ((I3 D p).t G.r)) λv=>v.u λw=>have x:=t.v w;a.y (λy=>
  i.y (λz=>have A:=m.b (s.v z);o.y (λB=>(A.v B).d.r.s y) λB=>have C:=(I3 B p).t A;B.u λD E=>E.y (λF=>((y.b D).t F).d.r.d C) λF=>(I0 F).F (C.t (y.b D))) λz=>have A:=I3 z j;j.y (λB=>(m.a (s.v (A.v B))).s.d.o x) λB=>z.u λC D=>O<|B.u λE F G=>
  have J:=C.b E;D.y (λK=>F.y (λL=>((K.b (J.t L)).s.d.h (A.t u)).o x) λL=>(((I0 L).k (J.v K)).h (A.t u)).o x) λK=>K.u λL=>have M:=m.a (s.v (A.v L));F.y (λN=>have P:=x.a (M.t (J.t N));G.y (λQ=>(P.t Q).d.r.f) λQ=>(I0 Q).F P) λN=>(I0 N).o (J.v (M.v x))) λy=>
  y.u λz=>i.y (λA=>have B:=m.b (s.v A);o.y (λC=>have D:=z.a (B.v C);p.y (λE=>(D.t E).d.r.f) λE=>(I0 E).F D) λC=>(I0 C).o (B.t z)) λA=>have B:=I3 A j;j.y (λC=>(m.a (s.v (B.v C))).s.d.o x) λC=>A.u λD E=>O<|C.u λF G J=>have K:=z.b F;E.y (λL=>
  have M:=(z.b D).t L;G.y (λN=>((M.b (K.t N)).s.d.h (B.t u)).o x) λN=>(((I0 N).k (K.v M)).h (B.t u)).o x) λL=>L.u λM=>have N:=(x.v (m.a (s.v (B.v M)))).u (z.b D);G.y (λP=>have Q:=(N.t (K.t P)).l;J.y (λS=>(Q.t S).d.r.f) λS=>(I0 S).F Q) λP=>
  ((I0 P).i (N.t K)).l.f) λr=>have s:=I3 r l.s;have t:=s.t h;r.u λu v w=>have x:=m.b u;have y:=w.j s;a.y (λz=>i.y (λA=>open T in o.y (λB=>v.y (λC=>(((z.v (B.b (x.t C))).t s).t h).r.d.s A) λC=>C.u λD E F=>have G:=h.v (s.v D);have J:=G.l.t (x.v B);p.y (λK=>
  q.y (λL=>((L.d.r.h t).h J).o K) λL=>L.u λM=>((h.a (s.v M)).s.d.h J).o K) λK=>K.u λL=>E.y (λM=>((A.b (G.r.t M)).d.k ((I3 C w).t (x.v B))).s z) λM=>M.u λN P=>have Q:=B.v (x.t ((I3 C w).v N));have S:=(z.a L).t Q.l;have U:=(z.a L).v (S.t (G.r.v A));j.y (λV=>
  k.y (λW=>((W.d.r.h J).h U).o V) λW=>W.u λX=>((B.a (x.t (G.l.v X))).s.d.h U).o V) λV=>V.u λW=>P.y (λX=>((((W.v (z.b (Q.r.t X))).t (I3 M F)).u G.r).t A).r.d.s W) λX=>((I0 X).h (Q.r.v z)).d (S.u (I3 M F))) λB=>have C:=I3 B p;B.u λD E F=>
  have G:=z.b D;have J:=z.a D;v.y (λK=>E.y (λL=>(((G.t L).d.r.k (C.t (x.t K))).k t).s A) λL=>L.u λM N=>have P:=(J.t (x.t K)).v (J.t (C.v M));N.y (λQ=>(((A.v (h.b (s.v (P.r.t Q)))).t (I3 L F)).u G).s.d.r.f) λQ=>((I0 Q).h (P.r.v t)).d ((I3 g (y.e (P.l.u G))).v (G.u (I3 L F)))) λK=>
  have L:=I3 K w;have M:=C.t (x.u L);K.u λN P=>have Q:=h.b (s.v N);E.y (λS=>P.y (λU=>(((((G.t S).v (A.b (Q.t U))).t L).u x).u J).s.d.r.d (C.u J)) λU=>(((I0 U).k (Q.v A)).k (G.t S)).d M) λS=>P.y (λU=>(I0 S).d (G.v ((A.b (Q.t U)).u M))) λU=>
  S.u λV=>O<|U.u λW=>(G.t ((J.t (C.v V)).a (J.t (x.t (L.v W))))).d.s (Q.v A)) λA=>have B:=I3 A j;A.u λC D E F=>open T in o.y (λG=>v.y (λJ=>(((z.v (G.b (x.t J))).t s).t h).r.s.d.o C) λJ=>J.u λK L M=>have N:=h.v (s.v K);have P:=N.l.t (x.v G);p.y (λQ=>
  q.y (λS=>((S.d.r.h t).h P).o Q) λS=>S.u λU=>((h.a (s.v U)).s.d.h P).o Q) λQ=>Q.u λS=>L.y (λU=>(((N.r.t U).d.r.k ((I3 J w).t (x.v G))).k z).o C) λU=>U.u λV W=>have X:=G.v (x.t ((I3 J w).v V));W.y (λa0=>(((C.v (z.b (X.r.t a0))).t (I3 U M)).u N.r).s.d.l.f) λa0=>
  ((I0 a0).h (X.r.v z)).d (((z.a S).t X.l).u (I3 U M))) λG=>have J:=I3 G p;G.u λK L M N=>have P:=z.b K;have Q:=z.a K;have S:=P.v C;v.y (λU=>have V:=Q.t (x.t U);D.y (λW=>L.y (λX=>(B.v ((((W.v (C.b (P.t X))).t J).u Q).t V).r).d.s t) λX=>
  X.u λa0 b0=>have c0:=V.v (Q.t (J.v a0));b0.y (λd0=>(h.b (s.v (c0.r.t d0))).d.o ((I3 X M).t S)) λd0=>((I0 d0).h (c0.r.v t)).d ((I3 g (y.e (c0.l.u P))).v (P.u (I3 X M)))) λW=>W.u λX=>have a0:=B.v X;L.y (λb0=>(((C.b (P.t b0)).d.k (J.t (x.t U))).k t).o a0) λb0=>
  b0.u λc0 d0=>have e0:=V.v (Q.t (J.v c0));d0.y (λf0=>((((a0.v (h.b (s.v (e0.r.t f0)))).t (I3 b0 M)).u P).t C).l.d.o a0) λf0=>((I0 f0).h (e0.r.v t)).d ((I3 g (y.e (e0.l.u P))).v (P.u (I3 b0 M)))) λU=>have V:=I3 U w;U.u λW X=>have a0:=h.b (s.v W);open T in D.y (λb0=>
  M.y (λc0=>L.y (λd0=>have e0:=C.v (P.t d0);((((b0.v e0.r).t J).u Q).s.d.r.k (B.t (e0.l.t c0))).d (J.u Q)) λd0=>((I0 d0).k S).F (((c0.v (I3 d0 M)).u P).t C).r) λc0=>have d0:=I3 c0 (N.j J.s);c0.u λe0=>have f0:=Q.t (J.v e0);have g0:=V.t (x.v (J.v e0));E.y (λh0=>
  L.y (λi0=>have j0:=C.v (P.t i0);((h0.v ((((b0.v j0.r).t J).u Q).t f0).l).u d0).s.d.r.d (B.t (j0.l.u d0))) λi0=>have j0:=d0.t (c0.q I2 (i0.i d0.s));X.y (λk0=>((a0.t k0).d.r.h g0).o (d0.v (j0.t S))) λk0=>k0.u λl0=>((C.v (P.t (j0.v (d0.t (f0.a (Q.t (x.t (V.v l0)))))))).u a0).s.d.l.f) λh0=>
  have i0:=I3 h0 (F.j B.s);L.y (λj0=>have k0:=C.v (P.t j0);(I0 h0).d (i0.v ((i0.t ((((b0.v k0.r).t J).u Q).t f0).l).u (B.t k0.l)))) λj0=>have k0:=d0.t (c0.q I2 (j0.i d0.s));h0.u λl0=>have m0:=B.v l0;X.y (λo0=>(((m0.b (a0.t o0)).d.h g0).h (d0.v (k0.t S))).s m0) λo0=>
  o0.u λp0=>((m0.v (((C.v (P.t (k0.v (d0.t (f0.a (Q.t (x.t (V.v p0)))))))).u a0).t m0).l).u i0).s.d.l.F i0) λb0=>b0.u λc0=>have d0:=B.v c0;N.y (λe0=>M.y (λf0=>L.y (λg0=>have h0:=C.v (P.t g0);(((e0.v (((d0.v h0.l).t f0).l.v h0.r)).t J).u Q).s.d.r.F Q) λg0=>
  ((I0 g0).k S).F (((f0.v (I3 g0 M)).u P).t C).r) λf0=>((I0 f0).k ((I3 f0 (N.j J.s)).v e0)).F J) λe0=>e0.u λf0=>have g0:=J.t f0;M.y (λh0=>L.y (λi0=>have j0:=C.v (P.t i0);(j0.r.d.h g0).F ((d0.v j0.l).t h0).l) λi0=>have j0:=((h0.v (I3 i0 M)).u P).t C;(j0.r.s.d.h g0).o (j0.l.t d0)) λh0=>
  have i0:=I3 h0 (e0.j J.s).s;L.y (λj0=>have k0:=C.v (P.t j0);((k0.r.d.h g0).i ((d0.v k0.l).u i0)).l.f) λj0=>have k0:=i0.t (h0.q I2 (j0.i i0.s));X.y (λl0=>(((d0.b (a0.t l0)).d.h (V.t (x.v f0))).h (k0.t S)).s d0) λl0=>l0.u λm0=>(((C.v (P.t (k0.v ((Q.t f0).a (Q.t (x.t (V.v m0))))))).u a0).t d0).l.s.d.o d0) λz=>
  z.u λA=>open T in i.y (λB=>o.y (λC=>v.y (λD=>(((C.b (x.t D)).d.k t).k B).o A) λD=>D.u λE F=>have G:=h.v (s.v E);have J:=G.l.t (x.v C);p.y (λK=>q.y (λL=>((L.d.r.h t).h J).o K) λL=>L.u λM=>((h.a (s.v M)).s.d.h J).o K) λK=>F.y (λL=>
  (I0 K).F ((((A.v (B.b (G.r.t L))).t (I3 D w)).u x).t C).l) λL=>L.u λM=>((I0 K).k ((C.a (x.t ((I3 D w).v M))).t (G.r.v B))).o A) λC=>v.y (λD=>((((I0 C).k (x.t D)).k t).k B).o A) λD=>C.u λE=>O<|D.u λF G=>have J:=h.b (s.v F);G.y (λK=>
  (((A.v (B.b (J.t K))).t (I3 D w)).u x).s.d.l.o E) λK=>((((I0 K).k (J.v B)).h A).h E).d (x.u (I3 D w))) λB=>B.u λC=>have D:=A.a C;o.y (λE=>v.y (λF=>((E.b (x.t F)).d.k t).F D) λF=>F.u λG J=>have K:=h.v (s.v G);have L:=K.l.t (x.v E);p.y (λM=>
  q.y (λN=>((N.d.r.h t).h L).o M) λN=>N.u λP=>((h.a (s.v P)).s.d.h L).o M) λM=>M.u λN=>J.y (λP=>((N.b (D.t (K.r.t P))).d.k ((I3 F w).t (x.v E))).s N) λP=>P.u λQ=>(E.a (x.t ((I3 F w).v Q))).d.o (K.r.v (D.v N))) λE=>v.y (λF=>(((I0 E).k (x.t F)).k t).F D) λF=>
  have G:=I3 F w;E.u λJ K=>O<|F.u λL M=>have N:=h.b (s.v L);M.y (λP=>have Q:=J.b (D.t (N.t P));K.y (λS=>(x.t (G.v (Q.v S))).d.r.d (I3 E p)) λS=>(I0 S).d (Q.t (G.u ((I3 E p).t x)))) λP=>((I0 P).h (N.v (D.v J))).d (x.u G)
theorem Y(n:Nat):E (g 0) (g 1)→C:=λa=>a.x rfl
noncomputable instance magma:Magma G:=⟨op⟩
theorem goal:Goal:=⟨G,magma,λx0 x1 x2=>ext (We (Wp (λn=>(all n).2.2.1) _ _ (Wa _ _ (Wa _ _ (Wa _ _ (Wa _ _ (Wi M0))))))),λh=>(We (Wi Y):E _ _→C) (val (h (gen 0) (gen 1)))⟩
end submission
theorem submission:Goal:=submission.goal
