import JudgeProblem
set_option maxRecDepth 9999
namespace submission
noncomputable section
abbrev Tr:=True
inductive T|g (i:Nat)|c (i:Nat) (a b:T)
def cg:=@congrArg
open Nat renaming succ->sc,zero->ze,lt->nl,le->ne,lt_add_of_pos_right->pr,lt_add_of_pos_left->pl,le_add_right->ar,lt_of_le_of_lt->ly,le_trans->lx,le_of_eq->lq
open T Nat
set_option autoImplicit true
abbrev C:=False
abbrev p:=c ze
def E(a b:T):=a=b
def Er:E H H:=rfl
def Eb:(¬E H I->C)->E H I:=Classical.byContradiction
def E.s:E H I->E I H:=Eq.symm
def E.t:E H I->E I L->E H L:=Eq.trans
def E.u(e:E H I)(f:E L I):E H L:=Eq.trans e f.symm
def E.v(e:E I H):E I L->E H L:=Eq.trans e.symm
def E.l(e:E (c H L S) (c I Y J)):E L Y:=T.noConfusion e λ_ e _=>e
def E.r(e:E (c H L S) (c I Y J)):E S J:=T.noConfusion e λ_ _=>id
def E.z(e:E I S):E L Y->E (c H I L) (c H S Y):=congr (cg _ e)
def E.a(e:E Y (c H L S))(f:E Y (c I J M)):=(e.v f).l
def E.b(e:E Y (c H L S))(f:E Y (c I J M)):=(e.v f).r
def tag:T->Nat:=T.rec (λi=>sc (i.add i)) λi _ _ _ _=>i.add i
def E.x(e:E H I):(tag H).beq (tag I)=false->C:=(ne_of_beq_eq_false · (cg tag e))
def O{r}:C->r:=False.elim
abbrev Rel:=Prop->T->T->T->Prop
def W(P:Nat->Prop):=∃k,∀n,ne k n->P n
def m:T->Nat:=T.rec (λ_=>1) λ_ _ _=>Nat.add
def m0(a):0<m a:=a.rec (λ_=>le.refl) λ_ _ _ h _=>le_add_right_of_le h
def ml:m I<m (c H I L):=pr (m0 L)
def mr:m L<m (c H I L):=pl (m0 I)
def D(k:Nat)(a b:T):=ne ((m a).add k) (m b)
abbrev Le:=D ze
abbrev Lt:=D ze.succ
def Z:D ze H H:=le.refl
def dn(h:D H I S)(l:m L<m I):D H.succ L S:=lx (Nat.add_lt_add_right l H) h
def D.l(h:D H (c I L S) Y):D H.succ L Y:=dn h ml
def D.r(h:D H (c I L S) Y):D H.succ S Y:=dn h mr
def D.v:D H I L->D ze I L:=le_of_add_right_le
def Zl(h:D ze.succ I H->C):D ze H I:=Nat.le_of_not_lt h
def Zt(h:D ze I H->C):D ze.succ H I:=Nat.lt_of_not_le h
def E.d(e:E H I):D ze I H:=lq (cg m e.symm)
def D.e(h:D H I S)(e:E I L):D H L S:=e.rec h
def D.i(h:D H I S)(e:E L I):D H L S:=e.symm.rec h
def D.t(h:D H L Y)(l:D (sc I) S L):D H.succ S Y:=dn h (ly (ar _ I) l)
def D.u(h:D H I S)(l:D ze L I):D H L S:=lx (Nat.add_le_add_right l H) h
def D.w(h:D (sc H) I L):D ze.succ I L:=ly (ar _ H) h
def D.f{r}(h:D (sc H) I I):r:=O (Nat.not_lt.2 (ar _ H) h)
def D.h(h:D H J Y)(e:E J (c I L S)):=(h.e e).l
def D.k(h:D H J Y)(e:E J (c I L S)):=(h.e e).r
def D.o{r}(h:D H Y S)(e:E Y (c I S L)):r:=(h.h e).f
def D.s{r}(h:D H Y S)(e:E Y (c I L S)):r:=(h.k e).f
def D.d{r}(h:D (sc H) L I)(e:E L I):r:=(h.e e).f
def D.F{r}(h:D (sc H) L I)(e:E I L):r:=(h.i e).f
def w(a):=Nat.pow 2 (m a)
def rk:T->Nat:=T.rec (λ_=>ze) λ_ a b _ _=>(w a).add (w b)
def Q(x y a b):=nl (rk (p x y)) (rk (p a b))
def w0(a):nl ze (w a):=Nat.two_pow_pos _
def w1:ne H I->(Nat.pow 2 H).le (Nat.pow 2 I):=Nat.pow_le_pow_right Nat.two_pos
def w2(h:nl (m H) (m L))(l:nl (m I) (m L)):((w H).add (w I)).le (w L):=Nat.le_of_mul_le_mul_right (lx (lq (Nat.add_mul ..)) (lx (Nat.add_le_add (w1 h) (w1 l)) (lq (Nat.mul_two _).symm))) Nat.two_pos
def w3(a):(rk a).le (w a):=a.rec (λ_=>Nat.zero_le _) λ_ _ _ _ _=>w2 ml mr
def D.q(h:Lt H S)(l:Lt I S):Q H I L S:=ly (w2 h l) (pl (w0 L))
section
class Rules where R:Rel->T->T->T->Prop
open Rules
variable [Rules]
def V:T->Prop×(T->Prop):=(measure rk).wf.fix λt=>T.casesOn (motive:=λt=>(∀s,nl (rk s) (rk t)->Prop×(T->Prop))->Prop×(T->Prop)) t (λ_ _=>(Tr,λ_=>C)) λi a b v=>let f o:=∀K:Rel,(∀q x y h (l:Q x y a b),(v _ l).2 h\/q/\E h (p x y)/\(v _ l).1->K q x y h)->R K a b o;let n:=(v a (ly (w3 a) (pr (w0 b)))).1/\ (v b (ly (w3 b) (pl (w0 a)))).1;(n/\(i=ze->∀o,¬f o),λo=>n/\f o)
def N(t):=(V t).1
def X(q:Prop)(a b o):=(V (p a b)).2 o\/q/\E o (p a b)/\N (p a b)
def F(a b o):=∀K:Rel,(∀⦃q x y h⦄,Q x y a b->X q x y h->K q x y h)->R K a b o
def Vc(i a b):V (c i a b)=((N a/\N b)/\(i=ze->∀o,¬F a b o),λo=>(N a/\N b)/\F a b o):=WellFounded.fix_eq ..
def Ng:N (g H):=Eq.mpr (cg Prod.fst (WellFounded.fix_eq ..)) trivial
attribute [irreducible] V
def Nc:N (c H I L)↔(N I/\N L)/\(H=ze->∀o,¬F I L o):=.of_eq (cg Prod.fst (Vc H I L))
def Vh:(V (p H I)).2 L↔(N H/\N I)/\F H I L:=.of_eq (cg (·.2 L) (Vc ze H I))
def N.l(h:N (c H I L)):N I:=(Nc.1 h).1.1
def N.r(h:N (c H I L)):N L:=(Nc.1 h).1.2
def N.e(h:N H)(e:E H I):N I:=e.rec h
def N.k{r}(h:N (p H I))(f:F H I L):r:=O ((Nc.1 h).2 rfl L f)
def X.n(h:X H I L S):N I/\N L:=h.elim (λh=>(Vh.1 h).1) λh=>(Nc.1 h.2.2).1
def A(n q a b o):=nl (rk (p a b)) n/\X q a b o/\N o
def A.o(h:A H I L S Y):N Y:=h.2.2
def A.a(h:A H I L S Y):N L:=h.2.1.n.1
def A.b(h:A H I L S Y):N S:=h.2.1.n.2
class Closed:Prop where closed{n a b o}:R (A n) a b o->N a->N b->N o
variable [Closed]
def Xo(n:Nat):∀q a b o,nl (rk (p a b)) n->X q a b o->N o:=n.rec (λ_ _ _ _ l=>(Nat.not_lt_zero _ l).elim) λ_ i _ _ _ _ l h=>h.elim (λh=>(Vh.1 h).1.elim (Closed.closed ((Vh.1 h).2 _ λ_ _ _ _ r s=>let l:=Nat.lt_of_lt_of_le r (le_of_lt_succ l);⟨l,s,i _ _ _ _ l s⟩))) λh=>Eq.subst h.2.1.symm h.2.2
def X.a(h:X I L S Y)(l:nl (rk (p L S)) H):A H I L S Y:=⟨l,h,Xo _ _ _ _ _ l h⟩
def A.f(h:A H C I L S):F I L S:=(Vh.1 (h.2.1.resolve_right And.left)).2
def A.d(h:A (sc H) C I L S):R (A H) I L S:=h.f _ λ_ _ _ _ r s=>s.a (Nat.lt_of_lt_of_le r (le_of_lt_succ h.1))
def A.w(h:A H I L S Y):A (sc H) I L S Y:=⟨le.step h.1,h.2⟩
def A.y{r}(h:A H I L S Y)(x:E Y (p L S)->C)(y:A H C L S Y->C):r:=O<|h.2.1.elim (λv=>y ⟨h.1,.inl v,h.o⟩) λv=>x v.2.1
def A.s(h:A H C I L S):A H Tr I L S:=⟨h.1,h.2.1.imp_right (·.1.elim),h.o⟩
def A.m(h:A H I L S Y)(l:N (p L S)):E Y (p L S):=Eb λe=>h.y e λh=>l.k h.f
def U(n):=∀⦃a b o x⦄,A n C a b o->A n C a b x->E o x
def A.v(h:A H I L S Y)(u:U H)(f:F L S J):E Y J:=Eb λe=>h.y (λe=>(h.o.e e).k f) λl=>e (u l (X.a (.inl (Vh.2 ⟨h.2.1.n,f⟩)) h.1))
def A.q(h:A H L Y J M)(u:U H)(l:A I S Y J K):E M K:=Eb λe=>l.y (λv=>e (Eq.trans (h.m (l.o.e v)) v.symm)) λl=>e (h.v u l.f)
def A.z(h:A ze H I L S):C:=Nat.not_lt_zero _ h.1
def total(x:N H)(y:N I):∃o,X Tr H I o:=(Classical.em (∃o,F H I o)).elim (λh=>h.imp λ_ f=>.inl (Vh.2 ⟨⟨x,y⟩,f⟩)) λh=>⟨_,.inr ⟨trivial,rfl,Nc.2 ⟨⟨x,y⟩,λ_ o f=>h ⟨o,f⟩⟩⟩⟩
def G:={t//N t}
def op(a b:G):G:=⟨_,Xo _ _ _ _ _ le.refl (total a.2 b.2).choose_spec⟩
def atom(a b:G):∃k,∀n,ne k n->A n Tr a.1 b.1 (op a b).1:=⟨_,λ_=>(total a.2 b.2).choose_spec.a⟩
def gen(i:Nat):G:=⟨g i,Ng⟩
def ext{a b:G}:E a.1 b.1->a=b:=Subtype.ext
def A.u(h:A H C I L S):R (A H) I L S:=h.w.d
def A.i(h:A H I L S Y)(e:E L J):A H I J S Y:=e.rec h
def A.j(h:A H I L S Y)(e:E S J):A H I L J Y:=e.rec h
abbrev Ag n(K:Rel->T->T->T->Prop):=∀{a b o x},A (sc n) C a b o->A (sc n) C a b x->¬E o x->K (A n) a b o
attribute [irreducible] op
def Wa{P:Nat->Prop}(a b:G)(h:W λn=>A n Tr a.1 b.1 (op a b).1->P n):W P:=h.elim λj h=>(atom a b).elim λk l=>⟨j.add k,λn e=>h n (le_of_add_right_le e) (l n (le_of_add_left_le e))⟩
def Wi{P:Nat->Prop}(h:∀n,P n):W P:=⟨ze,λn _=>h n⟩
def We{P:Prop}(h:W λ_=>P):P:=h.elim λk h=>h k le.refl
def val{a b:G}(e:a=b):E a.1 b.1:=cg (λa:G=>a.1) e
end
abbrev C0(K:Rel)(a b o:T):=∀{x y z},let B:=p a (p x y);E b B->K Tr o a x->K Tr z a y->Lt z B->Lt o B->C
abbrev C1(K:Rel)(a b o:T):=∀{x y z},let B:=p (p x x) o;E a (p x x)->E b B->K C x o x->K C y o x->K C z o x->Lt z B->Lt y B->C
abbrev C2(K:Rel)(a b o:T):=∀{x y z u},let B:=p x (p y z);let H:=p B u;E a B->E b H->K Tr u z x->K C o B z->Lt o H->C
instance:Rules:=⟨λK a b o=>C0 K a b o->C1 K a b o->C2 K a b o->C⟩
def D.E(h:D H S I)(e:E I L):D H S L:=e.rec h
def D.j(h:D ze H L)(l:D ze I S):D ze (p H I) (p L S):=@Nat.add_le_add (m H) (m L) (m I) (m S) h l
def D.G(h:D ze.succ H I):D ze (p H (g ze)) I:=h
def D.x(h:D ze (c H I L) S):D ze (p L I) S:=lx (lq (Nat.add_comm (m L) (m I))) h
def D.a(h:D ze (c H (c I L S) Y) J):D ze (p L (p S Y)) J:=lx (lq (Nat.add_assoc (m L) (m S) (m Y)).symm) h
def D.A(h:D ze J (c H (c I L S) Y)):D ze J (p L (p S Y)):=lx h (lq (Nat.add_assoc (m L) (m S) (m Y)))
def D.C(h:D ze (c H L S) (c I Y J))(l:D ze Y L):D ze S J:=@Nat.le_of_add_le_add_left (m L) _ _ (lx h (Nat.add_le_add_right l (m J)))
instance:Closed:=⟨λR a b=>Classical.byContradiction λI=>R (λc d e f g=>I d.a) (λc d e f g h i=>I e.b) (λc d e f g=>I f.a)⟩
def A.k{r}(h:A H C I L S)(l:N (p I L)):r:=l.k h.f
def A.e(h:A H I L S Y)(e:E Y J):A H I L S J:=e.rec h
variable{a b o x y:T}{n n0 n1 n2:Nat}
abbrev A.k1(_:A I L a b o):=∀{P:Prop}{x y z},E a (p x y)->E b (p (p x y) z)->P
abbrev A.k2(_:A I L a b o):=∀{P:Prop}{x y},E b (p x y)->Lt o (p x y)->P
def R0:let B:=p a (p b o);A n0 Tr x a b->A n1 Tr y a o->Lt y B->Lt x B->F a B x:=λa b c d _ Y I _ _=>I Er (Y (d.q Z.l) a.2.1) (Y (c.q Z.l) b.2.1) c d
def R1:let B:=p (p a a) b;A n0 C a b a->A n1 C o b a->A n2 C x b a->Lt x B->Lt o B->F (p a a) B b:=λa b c d e _ Y _ I _=>I Er Er (Y (Z.l.l.w.q Z.r) a.2.1) (Y (e.q Z.r) b.2.1) (Y (d.q Z.r) c.2.1) d e
def R2:let B:=p a (p b o);let H:=p B x;A n0 Tr x o a->A n1 C y B o->Lt y H->F B H y:=λa b c _ Y _ _ I=>I Er Er (Y (Z.r.q Z.l.r.r.w) a.2.1) (Y (c.q Z.l) b.2.1) c
def S0 n:=∀⦃a b o⦄,A n C a b o->Lt a b
def S1 n:=∀⦃a b o⦄,A n C a b o->Lt o b
def S3 n:=∀⦃a b o x y⦄,A n C a b o->A n C x b y->E a x
def S4 n:=∀⦃a b o x y⦄,A n Tr a b o->A n Tr x b (p o y)->E b y
def S5 n:=∀⦃a b o x y⦄,A n C a b o->A n C o (p o (p b x)) y->E a y
def S6 n:=∀⦃a b o x⦄,A n C a (p b o) a->A n Tr x (p a a) b->C
def S7 n:=∀⦃a b o⦄,A n C a b o->A n C b (p b (p a a)) a->E a o
def S8 n:=∀⦃a b o x⦄,A n C a (p b (p o x)) x->A n Tr (p a a) x b->C
def L0:S0 (sc n):=λ_ _ _=>λa=>Zt λb=>let c:a.k1:=λc d=>(b.h d).F c;a.d (λd=>b.o d) c c
def L1:S1 (sc n):=λ_ _ _=>λa=>Zt λb=>let c:a.k2:=λc d=>((b.e c).t d).f;a.d (λd _ _ _=>c d) (λ_ d=>b.s d) λ_ e _ _=>c e
def L2(I0:S0 n)(I1:S1 n)(I3:S3 n)(I4:S4 n)(I6:S6 n):U (sc n):=λ_ _ _ _=>
 let A0:Ag n C0:=λa b c=>λd e=>O<|b.d (λf g=>let h:=(d.b f).l;e.y (λi=>g.y (λj=>c (i.a (h.t j))) λj=>(I1 j).s (h.v i)) λi=>g.y (λj=>(I1 i).s (h.t j)) λj=>c (I3 i j)) (λf g h=>O<|I6 (h.j (d.b g).s) (e.j f)) λf g h i=>e.y (λj=>h.y (λk=>((k.d.l.i (d.b g)).l.k j).o f) λk=>((((I0 k).i (d.b g)).l.k j).k f).r.f) λj=>c (I3 j (i.j f.s));
 let A1:Ag n C1:=λa b c=>λd e f=>O<|b.d (A0 b a (c ·.s)) (λ_ g=>O<|c (e.b g)) λg h i j _=>let k:=d.b g;let l:=d.a g;f.u (λm=>i.y (λo=>((k.a (l.t o)).d.h ((e.b h).v m)).o k) λo=>(I1 o).s (l.v k)) (λm o=>let p:=k.v m;(((I4 j.s ((f.j (((l.v m).z k.s).u o).s).e (k.t ((p.l.u p.r).z Er))).s).t p.r).u p.l).s.d.r.l.f) λm _ _ o=>o.k (a.a.e (d.t (Er.z m)));
 let A2:Ag n C2:=λa b c=>λd _ _ e _=>b.d (A0 b a (c ·.s)) (A1 b a (c ·.s)) λf _ _ g _=>c (I3 e (g.j (d.v f).s));
 λa b=>Eb λc=>a.d (A0 a b c) (A1 a b c) (A2 a b c)
def L3:S3 (sc n):=λ_ _ _ _ _=>λa b=>Eb λc=>let d:a.k1:=λd e=>O<|let f:b.k1:=λf g=>O<|c (d.t ((e.a g).u f));b.d (λg=>O<|c (d.t (e.a g))) f f;a.d (λe=>O<|let f:b.k1:=λf g=>O<|c ((e.a g).u f);b.d (λg=>O<|c (e.a g)) f f) d d
def L4(J1:S1 (sc n))(J2:U (sc n))(J3:S3 (sc n)):S4 (sc n):=λ_ _ _ _ _=>λa b=>Eb λc=>b.y (λd=>c d.r.s) λd=>a.y (λe=>(J1 d).l.s e) λe=>(d.q J2 (e.i (J3 e d))).s.d.l.f
def L5(I0:S0 n)(I1:S1 n)(J1:S1 (sc n))(I2:U n)(I3:S3 n):S5 (sc n):=λ_ _ _ _ _=>λa b=>Eb λc=>a.d (λd=>O<|b.d (λe f=>f.y (λg=>c (d.a (e.r.l.t g))) λg=>((J1 a).t (I1 g)).F e.r.l) (λe f g=>O<|g.u (λh=>((J1 a).h e).F (f.r.t h).l) (λh i j=>let k:=d.v (f.r.t i).l;(((((k.r.u k.l).t (k.l.t (j.q I2 ((a.i k.l).j (d.t (k.u h)))))).t e).l.d.h h).i k.r).l.f) λh _ _ i=>i.k (a.o.e (e.t (Er.z h)))) λe f g=>g.y (λh=>((((J1 a).h e).h h).i f.r).l.f) λh=>((((J1 a).k e).r.t (I0 h)).i f.r).l.f) (λd e f=>O<|b.d (λg h=>h.y (λi=>c (d.t (e.a (g.r.l.t i)))) λi=>let j:=I3 f i;((j.v (f.q I2 (i.i j.s))).d.h (g.r.l.v e)).l.d j) (λg h i=>O<|i.u (λj=>((h.r.t j).l.s.d.k e).o g) (λj k=>let l:=e.v (h.r.t k).l;((((g.v l.r).u l.l).l.s.d.h j).i l.l).l.f) λj k=>((g.a (e.b (h.r.t k).l)).s.d.k j).l.f) λg h i j=>i.y (λk=>((k.d.l.i h.r).l.k e).o g) λk=>(((I0 k).i h.r).l.h e).l.d (f.q I2 ((j.i (I3 f (j.j g.s)).s).j g.s))) λd e _ f _=>f.u (λg=>O<|b.d (λh i=>i.y (λj=>c (d.t (e.a (h.r.l.t j)))) λj=>((I1 j).h (h.r.l.v e)).l.d g.l) (λh i j=>O<|let k:j.k1:=λk l=>((e.a (i.r.t l).l).s.d.l.h (g.l.t h)).o k;j.u (λl=>((i.r.t l).l.s.d.h e).l.o (g.l.t h)) k k) λh i j=>j.y (λk=>((k.d.l.i i.r).l.h e).l.o (g.l.t h)) λk=>((((I0 k).i i.r).l.h e).l.k (g.l.t h)).r.f) (λ_ g=>g.r.s.d.r.f) λg h _ i _=>b.d (λj k=>k.y (λl=>c (d.t (e.a (j.r.l.t l)))) λl=>(((i.q I2 ((l.i (I3 i (l.j g)).s).j g)).d.h (j.r.l.v e)).l.k h.l).r.f) (λj k l=>let m:=g.a j;let o:=(g.b j).u m;O<|let p:l.k1:=λp q=>(((e.a (k.r.t q).l).u (o.t (m.t p)).l).s.d.l.k h.l).l.f;l.u (λq=>((((e.v (k.r.t q).l).u m).u o).l.s.d.l.k h.l).l.f) p p) λj k l=>l.y (λm=>((((g.a j).t m).d.l.i k.r).l.h e).l.o h.l) λm=>((((I0 m).i k.r).l.h e).l.k h.l).r.d (g.b j).r
def L6(I2:U n)(J5:S5 (sc n))(I6:S6 n):S6 (sc n):=λ_ _ _ _=>λa b=>a.d (λc d=>let e:=d.m b.b;b.y (λf=>(c.l.v f).d.r.l.f) λf=>let g:=J5 f ((a.i c.l.s).j (Er.z (c.r.t (e.z Er))));f.d (λh i=>((d.q I2 ((i.i c.l).j g)).s.d.h e).o h.r) (λh _ i j=>let k:=c.l.t (g.v h);O<|I6 (i.j k) (j.j k).s) λh _ _ i=>(((d.q I2 ((i.i c.l).j (g.v h).s)).s.d.h e).k (g.v h)).r.f) (λc _ d e=>O<|I6 (d.j c) (e.j c).s) λc _ _ d=>d.k (b.b.e (Er.z c))
def L7(I0:S0 n)(I1:S1 n)(I2:U n)(I3:S3 n)(I6:S6 n)(I7:S7 n):S7 (sc n):=λ_ _ _=>λa b=>Eb λc=>b.d (λd e=>O<|c (d.r.l.t (e.q I2 a))) (λ_ d=>d.r.s.d.l.f) λd e f g _=>let h:=e.r;let i:=g.q I2 (a.j d);g.u (λj _ k=>let l:=j.l;let m:=j.r.r;f.y (λo=>((l.v o).d.l.i h).l.f) λo=>o.u (λp q r=>k.y (λs=>let t:=(i.v p).b (i.v (m.t s));q.y (λu=>u.d.l.o (l.u t)) λu=>r.y (λv=>((v.d.r.i h).l.i t).r.f) λv=>let w:=u.q I2 (v.i (I3 u v).s);let x:=t.v (Er.z w.s);u.u (λy z A=>let B:=t.t (h.t y).r;z.y (λC=>(B.l.t C).d.l.f) λC=>I6 ((C.j (l.u t)).e B.l.s) ((A.j (l.t x)).e (w.t B.r).s)) (λ_ y=>((h.t y).r.s.d.i t).l.f) λy _ _ z=>(I7 z ((u.i y).j (h.v ((l.v y).z x)))).s.d.s (w.t (t.t (l.v y)).r)) λs=>(((I1 s).h (m.v p)).i h).l.f) (λp _ q=>q.k (f.a.e (h.v ((h.t p).l.z l.s)))) λp q r=>let s:=h.t p;k.y (λt=>let u:=((i.v q).b (i.v (m.t t))).t s.r;r.y (λv=>(s.r.a (s.l.t v)).d.o u) λv=>(I0 v).s u) λt=>((I1 t).h (m.v q)).l.F s.l) (λ_ j=>(j.r.t i).s.d.r.d i) λj k _ l=>f.y (λm=>((k.l.a m).d.i h).l.o j) λm=>(((I1 m).e k.l).t (I0 l)).f
def L8(I0:S0 n)(J0:S0 (sc n))(I1:S1 n)(I2:U n)(I3:S3 n)(I6:S6 n)(I7:S7 n):S8 (sc n):=λ_ _ _ _=>λa b=>a.d (λc _ d=>let e:=c.r.r;b.y (λf=>(c.l.v f).d.l.l.f) λf=>f.d (λg h i=>d.y (λj=>let k:=g.b (e.t j);h.y (λl=>(l.d.r.l.i k).l.f) λl=>i.y (λm=>(m.d.r.l.i k).r.f) λm=>let o:=l.q I2 (m.i (I3 l m).s);let p:=k.v (Er.z o.s);l.u (λq r s=>let t:=k.t q.r;r.y (λu=>(t.l.t u).d.l.f) λu=>I6 ((u.j (c.l.u k)).e t.l.s) ((s.j (c.l.t p)).e (o.t t.r).s)) (λ_ q=>(q.r.s.d.i k).l.f) λq _ _ r=>(I7 r ((l.i q).j ((c.l.v q).z p))).s.d.s (o.t (k.t (c.l.v q)).r)) λj=>((I1 j).h (e.v g)).l.f) (λg _ h=>h.k (b.a.e (g.l.z c.l.s))) λg h i=>d.y (λj=>let k:=(h.b (e.t j)).t g.r;i.y (λl=>(g.r.a (g.l.t l)).d.o k) λl=>(I0 l).s k) λj=>((I1 j).h (e.v h)).l.F g.l) (λ_ c=>c.r.s.d.r.f) λc d _ e=>b.y (λf=>(d.l.a f).d.l.o c) λf=>((I0 e).t (J0 f)).l.d c
def all (n:Nat):S0 n/\S1 n/\U n/\S3 n/\S4 n/\S5 n/\S6 n/\S7 n/\S8 n:=n.rec ⟨λ_ _ _ h=>O h.z,λ_ _ _ h=>O h.z,λ_ _ _ _ h=>O h.z,λ_ _ _ _ _ h=>O h.z,λ_ _ _ _ _ h=>O h.z,λ_ _ _ _ _ h=>O h.z,λ_ _ _ _ h=>O h.z,λ_ _ _ h=>O h.z,λ_ _ _ _ h=>O h.z⟩ λn I=>let J0:=@L0 n;let J1:=@L1 n;let J2:=@L2 n I.1 I.2.1 I.2.2.2.1 I.2.2.2.2.1 I.2.2.2.2.2.2.1;let J3:=@L3 n;let J4:=@L4 n J1 J2 J3;let J5:=@L5 n I.1 I.2.1 J1 I.2.2.1 I.2.2.2.1;let J6:=@L6 n I.2.2.1 J5 I.2.2.2.2.2.2.1;let J7:=@L7 n I.1 I.2.1 I.2.2.1 I.2.2.2.1 I.2.2.2.2.2.2.1 I.2.2.2.2.2.2.2.1;let J8:=@L8 n I.1 J0 I.2.1 I.2.2.1 I.2.2.2.1 I.2.2.2.2.2.2.1 I.2.2.2.2.2.2.2.1;⟨J0,J1,J2,J3,J4,J5,J6,J7,J8⟩
def M0{a b o x y z u v}(n:Nat):A n Tr a b o->A n Tr x b y->A n Tr o y z->A n Tr b z u->A n Tr b u v->E a v:=let I0:=(all n).1;let I1:=(all n).2.1;let I2:=(all n).2.2.1;let I3:=(all n).2.2.2.1;let I4:=(all n).2.2.2.2.1;let I6:=(all n).2.2.2.2.2.2.1;let I8:=(all n).2.2.2.2.2.2.2.2;λa b c d e=>Eb λf=>c.y (λg=>d.y (λh=>f ((e.j (h.t (Er.z g))).v I2 (R0 a b (Zt λi=>b.y (λj=>i.r.r.o j) λj=>(i.l.t (I0 j)).f) (Zt λi=>a.y (λj=>i.r.l.o j) λj=>(i.l.t (I0 j)).f))).s) λh=>h.u (λi=>a.y (λj=>((g.a i).v j).d.r.f) λj=>(I1 j).d (g.a i)) (λi j=>a.y (λk=>let l:=(g.a j).v k;((l.l.v l.r).d.h i).d l.l) λk=>(I1 k).F (i.u (g.a j))) λi j _ k=>a.y (λl=>(((g.a j).b l).t i).r.d.r.f) λl=>((l.q I2 ((k.i (I3 l (k.j i.s)).s).j i.s)).s.d.k (g.a j)).r.f) λg=>g.u (λh i j=>let k:=I4 a (b.e h);a.y (λl=>i.y (λm=>(m.d.r.k l).o k) λm=>j.y (λo=>(o.d.r.k l).s k) λo=>let p:=k.t (Er.z (m.q I2 (o.i (I3 m o).s)).s);m.u (λq r=>let s:=k.a (l.b q);r.y (λt=>(s.t t).d.l.f) λt=>let u:=t.e s.s;d.y (λv=>f ((l.a q).u (((e.i p).j (v.t (p.z Er))).v I2 (R1 u u u Z.l.l.w Z.l.l.w)))) λv=>(I3 v t).s.d.o k) (λ_ q=>(l.b q).s.d.o k) λ_ q r s _=>I8 s (r.i ((l.b q).v p))) λl=>l.u (λm o p=>let q:=k.b m;let r:=k.t (Er.z q);let s:=k.a m;d.y (λt=>j.y (λu=>f (((e.i r).j (t.t (r.z Er))).v I2 (R2 (i.j (q.b u).s) ((l.j r).e (q.b u).s) (Z.l.l.e s).w)).s) λu=>o.y (λv=>((I1 u).h q).o v) λv=>p.y (λw=>((((I1 u).k q).k w).t (I0 v)).f) λw=>let x:=v.q I2 (w.i (I3 v w).s);v.u (λy z=>i.y (λA=>let B:=y.b (s.v A);z.y (λC=>(C.d.r.i B).l.f) λC=>let D:=I3 u C;let E:=u.q I2 (C.i D.s);let F:u.k1:=(λF G=>(q.a (E.t (B.t G).l)).s.d.o (D.v F));u.u (λG=>((B.t G).l.s.d.h (E.v q)).F D) F F) λA=>let B:=(y.v (s.v (A.q I2 (u.i (I3 A u).s)))).t q;let C:=(B.r.u x).u B.l;((z.m (a.a.e (y.t (B.l.z C)))).d.r.i C).l.f) (λy _ z=>(((((I1 u).v.j ((I0 z).v.j (I0 z).G)).E (y.z Er)).A.x.a.C Z).a.C Z).r.d (q.t (Er.z x.s))) λy z A B=>let C:=I3 u (B.j y.s);i.y (λD=>let E:=(z.b (s.v D)).t y;A.y (λF=>F.d.l.o E) λF=>((I0 F).k E).r.f) λD=>let E:=I3 D u;(((((z.v (s.v (D.q I2 (u.i E.s)))).t q).l.u C).u E).s.d.r.r.h ((u.q I2 ((B.i C.s).j y.s)).v q)).F (E.t C)) λt=>i.y (λu=>((I0 t).h k).o u) λu=>(((I1 l).t (I0 u)).t (I0 t)).f) (λm o p=>p.k (a.a.e (m.t (Er.z (I4 p.s (i.e (k.a o))).s)))) λm o p q=>let r:=k.a o;let s:=k.b o;d.y (λt=>j.y (λu=>let v:=k.t (Er.z u);f (((e.i v).j (t.t (v.z Er))).v I2 (R2 i (l.j v) (Z.l.l.e (r.u m)).w)).s) λu=>q.u (λv w x=>i.y (λy=>let z:=r.b y;w.y (λA=>((v.r.l.t A).d.r.i z).l.f) λA=>let B:=I3 u A;let C:u.k1:=λC D=>let E:=(z.t D).l.u C;O<|I6 ((u.j z.s).e ((u.q I2 (A.i B.s)).t (v.r.l.v E))) ((x.j (z.v (E.z B.s))).e ((E.t B).t v.r.r).s);u.u (λD E=>((p.q I2 ((E.i s).j B)).s.d.h (v.l.u z)).o ((z.t D).l.t (B.t (z.t D).r))) C C) λy=>((I1 y).h r).d v.l) (λ_ v=>v.r.s.d.r.f) λv w _ x _=>let y:=I3 u (x.j v.s);u.u (λz A=>((w.l.v (p.q I2 ((A.i s).j y))).u (v.b z).l).s.d.r.l.f) (λ_ z=>(v.b z).s.d.r.F (u.q I2 ((x.i y.s).j v.s))) λz A _ B=>(((p.q I2 ((B.i s).j (z.v y))).s.d.h w.l).k (v.a A)).r.f) λt=>i.y (λu=>(((I0 t).h k).h r).d (r.a u)) λu=>(((I1 l).t (I0 u)).t (I0 t)).f) (λh i j=>j.k (a.o.e (h.t (Er.z (I4 j.s ((a.j (I4 a (b.e (i.t (h.s.z Er))))).e h)).s)))) λh i j k _=>let l:=I4 a (b.e (i.t (h.s.z Er)));k.u (λm o=>a.y (λp=>let q:=h.b p;let r:=q.t l;j.y (λs=>let t:=m.l.v s;o.y (λu=>(((m.r.l.t u).d.r.h t).i r).l.f) λu=>u.u (λv=>((t.a v).s.d.i r).r.f) (λv w=>let x:=q.t (l.t (t.a w));((v.v x.r).u x.l).s.d.l.F x.l) λv w=>(v.b (q.t (l.t (t.a w))).r).s.d.r.f) λs=>((I0 s).i r).r.f) λp=>j.y (λq=>(((I1 p).h h).h q).F l) λq=>(((I1 p).k h).r.t (I0 q)).F l) (λ_ m=>m.r.s.d.r.f) λm o _ p=>j.y (λq=>let r:=o.l.v q;let s:=r.r;p.u (λt=>let u:=l.t (r.l.v t.l);let v:=d.q I2 ((p.i u.s).j m.s);((v.t (s.t (I4 j ((a.j u).e h))).r).d.i s).r.F v) (λt u=>((u.r.t (s.t t).r).u (s.t t).l).s.d.l.f) λt u=>let v:=s.t t;((v.r.v (s.t (I4 j ((a.j (s.v (v.u (l.t (r.l.v u.l)))).s).e h))).r).u s).r.d.s v.r) λq=>((I0 p).t (I1 q)).d o.l
def Y(n:Nat):E (g 0) (g 1)->C:=λa=>a.x rfl
instance magma:Magma G:=⟨op⟩
def goal:Goal:=⟨G,magma,λ_ _ _=>ext (We (Wa _ _<|Wa _ _<|Wa _ _<|Wa _ _<|Wa _ _<|Wi M0)),λh=>(We (Wi Y):E _ _->C) (val (h (gen 0) (gen 1)))⟩
end
end submission
theorem submission:Goal:=submission.goal
