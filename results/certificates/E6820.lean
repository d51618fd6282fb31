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
def m:T->Nat:=T.rec (λ_=>1) λ_ _ _ a b=>sc (max a b)
def m0(a):0<m a:=a.rec (λ_=>le.refl) λ_ _ _ _ _=>succ_pos _
def ml:m I<m (c H I L):=succ_le_succ (Nat.le_max_left _ _)
def mr:m L<m (c H I L):=succ_le_succ (Nat.le_max_right _ _)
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
abbrev C1(K:Rel)(a b o:T):=∀{x},E a (p x x)->E b (p (p x x) o)->K C x o x->C
abbrev C2(K:Rel)(a b o:T):=∀{x y z u},let B:=p a x;E b B->K C o a y->K Tr y u x->K Tr z a u->Lt z B->Le u B->Lt y a->Lt o B->C
instance:Rules:=⟨λK a b o=>C0 K a b o->C1 K a b o->C2 K a b o->C⟩
def D.P(h:D (sc H) I S)(i)(l:D (sc H) L S):D H (c i I L) S:=lx (lq (succ_add (max (m I) (m L)) H)) (lx (lq (Nat.add_max_add_right (m I) (m L) H.succ).symm) (Nat.max_le.2 ⟨h,l⟩))
def D.n(h:D (sc H) I L):D H I L:=le_of_succ_le h
def D.z(_:D H I L):D ze L L:=Z
def D.y(h:Le H L)(l:Lt I S):Q H I L S:=Nat.add_lt_add_of_le_of_lt (w1 h) (Nat.pow_lt_pow_right le.refl l)
def Q.s(h:Q H I L S):Q I H L S:=ly (lq (Nat.add_comm (w I) (w H))) h
def Q.t(h:Q H I L S):Q H I S L:=Nat.lt_of_lt_of_eq h (Nat.add_comm (w L) (w S))
instance:Closed:=⟨λR a b=>Classical.byContradiction λI=>R (λc d e f g=>I d.a) (λc d e=>I e.b) (λc d e f g h i j=>I d.a)⟩
def A.k{r}(h:A H C I L S)(l:N (p I L)):r:=l.k h.f
def A.e(h:A H I L S Y)(e:E Y J):A H I L S J:=e.rec h
variable{a b o x y z:T}{n n0 n1 n2:Nat}
abbrev A.k1(_:A I L a b o):=∀{P:Prop}{x},E b (p a x)->P
abbrev A.k2(_:A I L a b o):=∀{P:Prop}{x},E b (p a x)->Lt o (p a x)->P
def R0:let B:=p a (p b o);A n0 Tr x a b->A n1 Tr y a o->Lt y B->Lt x B->F a B x:=λa b c d _ Y I _ _=>I Er (Y (d.q Z.l) a.2.1) (Y (c.q Z.l) b.2.1) c d
def R1:A n0 C a b a->F (p a a) (p (p a a) b) b:=λa _ Y _ I _=>I Er Er (Y (Z.l.l.w.q Z.r) a.2.1)
def R2:let B:=p a b;A n0 C o a x->A n1 Tr x z b->A n2 Tr y a z->Lt y B->Le z B->Lt x a->Lt o B->F a B o:=λa b c d e f g _ Y _ _ I=>I Er (Y (g.q Z.l) a.2.1) (Y (e.y f).t.s b.2.1) (Y (d.q Z.l) c.2.1) d e f g
def S0 n:=∀⦃a b o⦄,A n C a b o->Lt a b
def S1 n:=∀⦃a b o⦄,A n C a b o->Lt o b
def S2 n:=∀⦃a b o⦄,A n Tr a b o->Le o (p a b)
def S4 n:=∀⦃a b o x y⦄,A n C a b o->A n C x b y->E a x
def S5 n:=∀⦃a b⦄,A n Tr a b a->Lt a b
def S6 n:=∀⦃a b o x⦄,A n C a (p b o) x->E a b
def S7 n:=∀⦃a b o x⦄,A n Tr a (p b (p o x)) o->E a b
def S8 n:=∀⦃a b o x⦄,A n Tr a (p b (p o x)) x->E a b
def S9 n:=∀⦃a b o x y⦄,A n Tr a b o->A n Tr x b (p o y)->E b y
def S10 n:=∀⦃a b o⦄,A n Tr a (p b o) o->E a b
def S11 n:=∀⦃a b o x⦄,A n Tr (p a b) o a->A n Tr x o b->E a b
def S12 n:=∀⦃a⦄,A n Tr a (p a a) a->C
def S13 n:=∀⦃a b o⦄,A n C a b o->A n C b (p b (p a a)) a->E a o
def L0:S0 (sc n):=λ_ _ _=>λa=>Zt λb=>let c:a.k1:=λc=>b.o c;a.d c (λd e=>(b.h e).F d) c
def L1:S1 (sc n):=λ_ _ _=>λa=>Zt λb=>let c:a.k2:=λc d=>((b.e c).t d).f;a.d (λd _ _ _=>c d) (λ_ d=>b.s d) λd _ _ _ _ _ _=>c d
def L2(J1:S1 (sc n)):S2 (sc n):=λ_ _ _=>λa=>Zl λb=>a.y (λc=>b.F c) λc=>(b.r.t (J1 c)).f
def L3(I1:S1 n)(I2:S2 n)(I3:U n)(I4:S4 n)(I6:S6 n)(I10:S10 n)(I12:S12 n):U (sc n):=λ_ _ _ _=>
 let A0:Ag n C0:=λa b c=>λd e=>O<|b.d (λf g=>let h:=(d.b f).l;e.y (λi=>g.y (λj=>c (i.a (h.t j))) λj=>(I1 j).s (h.v i)) λi=>g.y (λj=>(I1 i).s (h.t j)) λj=>c (I4 i j)) (λf g h=>let i:=I6 (h.j (d.b g).s);let j:=I10 ((e.j f).e i.s);I12 ((e.j (f.t (j.s.z j.s))).e (j.t i).s)) λf g h i _ _ j=>let k:=d.b f;e.y (λl=>i.y (λm=>h.y (λo=>j.s ((k.t o).l.v l)) λo=>((((I1 o).z.k m).t j).P 0 (((I1 o).i k).l.k l).n).d (((I6 (o.j m)).z Er).u m)) λm=>((((j.P 0 j).e (Er.z (g.q I3 (m.i (I4 g m).s)))).u (I2 h)).i k).l.s l) λl=>c (I4 l g);
 let A1:Ag n C1:=λa b c=>λd e f=>b.d (A0 b a (c ·.s)) (λ_ g _=>c (e.b g)) λg h i j _ _ k _=>let l:=I6 (h.j d);f.u (λm o=>let p:=(e.b g).v m;let q:=(o.m (a.b.e e).l).u d;j.y (λr=>i.y (λs=>I12 ((h.j (d.t (l.s.z l.s))).e (l.t (m.a ((e.b g).t s))).s).s) λs=>((((I1 s).z.k r).t k).P 0 ((I1 s).k p).l.n).d (((I6 (s.j r)).z q).u r)) λr=>((((k.P 0 k).e (Er.z (h.q I3 (r.i (I4 h r).s)))).u (I2 i)).k p).l.d q) (λm o _=>I12 (f.j ((m.z Er).u o).s).s) λ_ m=>m.k (a.b.e e).l;
 let A2:Ag n C2:=λa b c=>λ_ d=>O<|b.d (A0 b a (c ·.s)) (A1 b a (c ·.s)) λ_ e=>O<|c (I4 d e);
 λa b=>Eb λc=>a.d (A0 a b c) (A1 a b c) (A2 a b c)
def L4:S4 (sc n):=λ_ _ _ _ _=>λa b=>Eb λc=>let d:a.k1:=λd=>O<|let e:b.k1:=λe=>O<|c (d.a e);b.d e (λf g _=>c ((d.a g).u f)) e;a.d d (λe f _=>let g:b.k1:=λg=>O<|c (e.t (f.a g));b.d g (λh i _=>c (e.t ((f.a i).u h))) g) d
def L5(J0:S0 (sc n)):S5 (sc n):=λ_ _=>λa=>Zt λb=>a.y (λc=>c.d.l.f) λc=>(b.t (J0 c)).f
def L6:S6 (sc n):=λ_ _ _ _=>λa=>Eb λb=>let c:a.k1:=λc=>O<|b c.l.s;a.d c (λd e _=>b (d.u e.l)) c
def L7(J6:S6 (sc n)):S7 (sc n):=λ_ _ _ _=>λa=>Eb λb=>a.y (λc=>c.d.r.r.l.f) λc=>b (J6 c)
def L8(J6:S6 (sc n)):S8 (sc n):=λ_ _ _ _=>λa=>Eb λb=>a.y (λc=>c.d.r.r.r.f) λc=>b (J6 c)
def L9(J1:S1 (sc n))(J3:U (sc n))(J4:S4 (sc n)):S9 (sc n):=λ_ _ _ _ _=>λa b=>Eb λc=>b.y (λd=>c d.r.s) λd=>a.y (λe=>(J1 d).l.s e) λe=>(d.q J3 (e.i (J4 e d))).s.d.l.f
def L10(J6:S6 (sc n)):S10 (sc n):=λ_ _ _=>λa=>Eb λb=>a.y (λc=>c.d.r.r.f) λc=>b (J6 c)
def L11(J0:S0 (sc n))(J3:U (sc n))(J4:S4 (sc n)):S11 (sc n):=λ_ _ _ _=>λa b=>Eb λc=>b.y (λd=>a.y (λe=>e.d.l.l.f) λe=>(J0 e).r.s d) λd=>a.y (λe=>e.d.l.l.f) λe=>c (d.q J3 (e.i (J4 e d))).s
def L12(I12:S12 n):S12 (sc n):=λ_=>λa=>a.y (λb=>b.d.l.f) λb=>b.d (λc d=>(d.m a.b).d.l.o c.r) (λc _ d=>I12 (d.j c).s) λ_ c=>c.k a.b
def L13(I0:S0 n)(I1:S1 n)(J1:S1 (sc n))(I2:S2 n)(I3:U n)(I4:S4 n)(I5:S5 n)(I6:S6 n)(I9:S9 n)(I11:S11 n)(I12:S12 n)(I13:S13 n):S13 (sc n):=λ_ _ _=>λa b=>Eb λc=>b.d (λd e=>O<|c (d.r.l.t (e.q I3 a))) (λ_ d=>d.r.s.d.l.f) λd e f g _ _ h=>let i:=d.r;let j:=e.q I3 a;g.y (λk=>f.y (λl=>c ((i.t l).l.t j)) λl=>l.u (λm o p=>let q:=k.b m;let r:=I6 (e.j q);p.y (λs=>o.y (λt=>((r.t t).d.l.i i).l.f) λt=>e.u (λu _ v=>let w:=s.b (q.b u);v.y (λx=>let y:=j.v (w.t x);t.u (λz A B=>let C:=y.b (j.v z);let D:=C.t (Er.z (I11 (A.i (r.v C)) B).s);A.y (λE=>E.d.l.o (r.v C)) λE=>E.u (λF G=>O<|I12 ((G.j (r.v D)).e (C.a (i.t F).r).s)) (λ_ F=>(i.t F).r.s.d.o C) λ_ F=>O<|I12 ((F.j (r.v D)).e (I13 F (E.j (i.v (r.z D)))).s).s) (λz _ A=>A.k (f.o.e (i.v ((i.t z).l.z r)))) λz A B C _ _ D=>let E:=y.b (j.v z);let F:=(E.s.z E.s).t i;B.y (λG=>let J:=E.t G;let K:=J.t (Er.z (I11 (A.i (r.v J)).s C).s);A.u (λL M=>O<|I12 ((M.j (r.v K)).e (J.a (i.t L).r).s)) (λ_ L=>(i.t L).r.s.d.o J) λ_ L=>O<|I12 ((L.j (r.v K)).e (I13 L (A.j (i.v (r.z K)))).s).s) λG=>G.u (λJ K=>let L:=I5 (K.e ((i.t (I9 A.s (C.e J))).l.v E));(((L.P 0 L).e F).t D).f) (λJ K=>((i.t (I9 A.s (C.e (K.t (J.s.z Er))))).u E).s.d.l.f) λ_ J=>((((I0 J).P 0 (I0 J)).e F).t D).f) λx=>(((I0 t).i i).l.t (I1 x)).F w) (λ_ u=>((s.v (q.b u)).t j).s.d.r.d j) λ_ u=>(((I0 t).i i).l.t (I0 u)).f) λs=>o.y (λt=>((r.t t).d.l.i i).l.f) λt=>(h.t (I0 s)).d ((I4 t s).v (i.v ((r.z (r.t (t.q I3 (s.i (I4 t s).s)))).u q)))) (λm o p=>((i.t (I9 p.s ((e.j (k.b o)).e m).s)).u (I4 e (p.j (k.b o).s))).s.d.l.f) λm o p q _ _ r=>let s:=k.b m;q.y (λt=>p.y (λu=>let v:=s.t u;let w:=I6 (e.j v);e.u (λx _ y=>let z:=t.b (v.b x);y.y (λA=>let B:=j.v (z.t A);o.u (λC D E=>let F:=B.b (j.v C);let G:=F.t (Er.z (I11 (D.i (w.v F)) E).s);D.y (λJ=>J.d.l.o (w.v F)) λJ=>J.u (λK L=>O<|I12 ((L.j (w.v G)).e (F.a (i.t K).r).s)) (λ_ K=>(i.t K).r.s.d.o F) λ_ K=>O<|I12 ((K.j (w.v G)).e (I13 K (J.j (i.v (w.z G)))).s).s) (λC _ D=>D.k (f.o.e (i.v ((i.t C).l.z w)))) λC D E F _ _ G=>let J:=B.b (j.v C);let K:=(J.s.z J.s).t i;E.y (λL=>let M:=J.t L;let N:=M.t (Er.z (I11 (D.i (w.v M)).s F).s);D.u (λP Q=>O<|I12 ((Q.j (w.v N)).e (M.a (i.t P).r).s)) (λ_ P=>(i.t P).r.s.d.o M) λ_ P=>O<|I12 ((P.j (w.v N)).e (I13 P (D.j (i.v (w.z N)))).s).s) λL=>L.u (λM N=>let P:=I5 (N.e ((i.t (I9 D.s (F.e M))).l.v J));(((P.P 0 P).e K).t G).f) (λM N=>((i.t (I9 D.s (F.e (N.t (M.s.z Er))))).u J).s.d.l.f) λ_ M=>((((I0 M).P 0 (I0 M)).e K).t G).f) λA=>(((I0 o).i i).l.t (I1 A)).F z) (λ_ x=>((t.v (v.b x)).t j).s.d.r.d j) λ_ x=>(((I0 o).i i).l.t (I0 x)).f) λu=>((((I1 u).z.k t).t r).P 0 (((I1 u).i s).t (J1 a))).d (((I6 (u.j t)).z j.s).u t)) λt=>(((((r.P 0 r).e (Er.z (o.q I3 (t.i (I4 o t).s)))).u (I2 p)).i s).t (J1 a)).F j) λk=>f.y (λl=>c ((i.t l).l.t j)) λl=>(I0 l).d (e.q I3 (k.i (I4 e k).s))
def all (n:Nat):S0 n/\S1 n/\S2 n/\U n/\S4 n/\S5 n/\S6 n/\S7 n/\S8 n/\S9 n/\S10 n/\S11 n/\S12 n/\S13 n:=n.rec ⟨λ_ _ _ h=>O h.z,λ_ _ _ h=>O h.z,λ_ _ _ h=>O h.z,λ_ _ _ _ h=>O h.z,λ_ _ _ _ _ h=>O h.z,λ_ _ h=>O h.z,λ_ _ _ _ h=>O h.z,λ_ _ _ _ h=>O h.z,λ_ _ _ _ h=>O h.z,λ_ _ _ _ _ h=>O h.z,λ_ _ _ h=>O h.z,λ_ _ _ _ h=>O h.z,λ_ h=>O h.z,λ_ _ _ h=>O h.z⟩ λn I=>let J0:=@L0 n;let J1:=@L1 n;let J2:=@L2 n J1;let J3:=@L3 n I.2.1 I.2.2.1 I.2.2.2.1 I.2.2.2.2.1 I.2.2.2.2.2.2.1 I.2.2.2.2.2.2.2.2.2.2.1 I.2.2.2.2.2.2.2.2.2.2.2.2.1;let J4:=@L4 n;let J5:=@L5 n J0;let J6:=@L6 n;let J7:=@L7 n J6;let J8:=@L8 n J6;let J9:=@L9 n J1 J3 J4;let J10:=@L10 n J6;let J11:=@L11 n J0 J3 J4;let J12:=@L12 n I.2.2.2.2.2.2.2.2.2.2.2.2.1;let J13:=@L13 n I.1 I.2.1 J1 I.2.2.1 I.2.2.2.1 I.2.2.2.2.1 I.2.2.2.2.2.1 I.2.2.2.2.2.2.1 I.2.2.2.2.2.2.2.2.2.1 I.2.2.2.2.2.2.2.2.2.2.2.1 I.2.2.2.2.2.2.2.2.2.2.2.2.1 I.2.2.2.2.2.2.2.2.2.2.2.2.2;⟨J0,J1,J2,J3,J4,J5,J6,J7,J8,J9,J10,J11,J12,J13⟩
def M0{a b o x y z u v}(n:Nat):A n Tr a b o->A n Tr x b y->A n Tr o y z->A n Tr b z u->A n Tr b u v->E a v:=let I0:=(all n).1;let I1:=(all n).2.1;let I2:=(all n).2.2.1;let I3:=(all n).2.2.2.1;let I4:=(all n).2.2.2.2.1;let I6:=(all n).2.2.2.2.2.2.1;let I7:=(all n).2.2.2.2.2.2.2.1;let I8:=(all n).2.2.2.2.2.2.2.2.1;let I9:=(all n).2.2.2.2.2.2.2.2.2.1;let I13:=(all n).2.2.2.2.2.2.2.2.2.2.2.2.2;λa b c d e=>Eb λf=>a.y (λg=>c.y (λh=>d.y (λi=>f ((e.j (i.t (Er.z h))).v I3 (R0 a b (Zt λj=>b.y (λk=>j.r.r.o k) λk=>(j.l.t (I0 k)).f) (Z.r.l.h g).w)).s) λi=>(I6 (i.j h)).d.s g) λh=>b.y (λi=>h.u (λj k l=>let m:=i.b j;let o:=g.t (Er.z m);let p:=I7 (k.j o);let q:=m.t (Er.z (k.q I3 (l.i ((I8 (l.j o)).u p))).s);k.y (λr=>(r.d.r.k g).o m) λr=>r.u (λs t=>let u:=m.a (g.b s);t.y (λv=>(u.t v).d.l.f) λv=>d.y (λw=>f ((((e.i q).j (w.t (q.z Er))).v I3 (R1 (v.e u.s))).t p).s) λw=>(I4 w v).s.d.o m) (λ_ s=>(g.b s).s.d.o m) λ_ s=>d.y (λt=>f ((((e.i q).j (t.t (q.z Er))).v I3 (R1 (s.e (I13 s (r.j (g.t (p.s.z q)))).s))).t p).s) λt=>(I4 t s).s.d.o m) (λj k l=>((g.v (a.q I3 ((l.i (g.a j).s).j (i.b k).s))).u (g.a j)).s.d.l.f) λj k l m _ _ o=>let p:=i.b j;let q:=I6 (k.j g);l.y (λr=>let s:=p.t r;let t:=s.t (Er.z (k.q I3 (m.i ((I8 (m.j (g.t (Er.z s)))).u q))).s);k.u (λu v=>let w:=s.a (g.b u);v.y (λx=>(w.t x).d.l.f) λx=>d.y (λy=>f ((((e.i t).j (y.t (t.z Er))).v I3 (R1 (x.e w.s))).t q).s) λy=>(I4 y x).s.d.o s) (λ_ u=>(g.b u).s.d.o s) λ_ u=>d.y (λv=>f ((((e.i t).j (v.t (t.z Er))).v I3 (R1 (u.e (I13 u (k.j (g.t (q.s.z t)))).s))).t q).s) λv=>(I4 v u).s.d.o s) λr=>m.y (λs=>r.u (λt u v=>let w:=g.v (s.b t);let x:=w.l;O<|k.u (λy z A=>let B:=g.b y;d.y (λC=>u.y (λD=>let E:=q.t (x.t D);z.y (λF=>(F.d.r.h E).o (p.v B)) λF=>((d.q I3 (F.i ((I6 (F.j E)).u p))).s.d.h C).o B) λD=>((((I1 D).P 0 (I0 D)).e ((x.s.z p.s).u g)).t o).f) λC=>A.y (λD=>((I0 C).k B).s D) λD=>v.y (λE=>f (x.u (e.q I3 ((u.i p.s).j ((C.q I3 (D.i (I4 C D).s)).t (B.b (w.r.t E))).s)))) λE=>z.y (λF=>((I0 C).h B).s F) λF=>(I1 E).d (w.r.v (I4 C F))) (λy z A=>let B:=I9 A.s (u.e (x.v (q.v y)));let C:=g.b z;((((q.v y).v (x.t (u.q I3 (A.i (B.v (C.v p)))))).u B).u C).s.d.l.F (C.t B)) λ_ y=>u.y (λz=>let A:=(I6 (y.j (q.t (x.t z)))).u p;v.y (λB=>(w.r.t B).d.r.d A) λB=>(I1 B).F (A.t w.r)) λz=>((I0 y).t (I1 z)).F (q.t x)) (λ_ t=>((g.v (s.b t)).u p).s.d.r.f) λt u v w _ _ x=>let y:=s.b t;w.y (λz=>v.y (λA=>(I0 u).s (p.v ((g.b (y.t A)).t z))) λA=>((((o.t x).n.P 0 o).e (((I6 (A.j z)).z Er).u z)).t (I1 A)).F y) λz=>(((((x.P 0 x).e (Er.z (u.q I3 (z.i (I4 u z).s)))).u (I2 v)).i y).t o).f) λs=>(I0 r).d (k.q I3 (s.i (I4 k s).s))) λi=>(((I0 h).k g).t (I1 i)).f) λg=>b.y (λh=>d.y (λi=>f ((e.j i).v I3 (R2 g c b (Zt λj=>c.y (λk=>(j.r.k k).o h) λk=>(((I1 g).e (I6 (k.j h))).u j).l.f) (Zl λj=>c.y (λk=>j.r.s k) λk=>(((j.z.k h).t (I1 g)).P 0 j.l).d (((I6 (k.j h)).z Er).u h)) (I1 g) (Z.l.t (I0 g)).w)).s) λi=>c.y (λj=>(I1 g).F (I6 (i.j j))) λj=>(((((I0 i).t (I1 g)).n.P 0 (I0 i)).e (((I6 (j.j h)).z Er).u h)).t (I1 j)).f) λh=>let i:=g.q I3 (h.i (I4 g h).s);c.y (λj=>d.y (λk=>f ((e.j (k.t (Er.z j))).v I3 (R0 g.s (g.e i).s (Z.l.t (I0 g)).w (Z.l.t (I0 g)).w)).s) λk=>(I1 g).F (I6 (k.j j))) λj=>(I0 j).d i
def Y(n:Nat):E (g 0) (g 1)->C:=λa=>a.x rfl
instance magma:Magma G:=⟨op⟩
def goal:Goal:=⟨G,magma,λ_ _ _=>ext (We (Wa _ _<|Wa _ _<|Wa _ _<|Wa _ _<|Wa _ _<|Wi M0)),λh=>(We (Wi Y):E _ _->C) (val (h (gen 0) (gen 1)))⟩
end
end submission
theorem submission:Goal:=submission.goal
