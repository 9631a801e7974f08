//// locals backwards, parts forwards
struct D(&'static str);
impl Drop for D { fn drop(&mut self) { println!("{}", self.0); } }
struct Pair { a: D, b: D }
impl Drop for Pair { fn drop(&mut self) { println!("pair"); } }
enum E { A(D, u8, D), B }
fn main() {
    let _p = Pair { b: D("b"), a: D("a") };
    let _t = (D("t0"), [D("e0"), D("e1")], Box::new(D("box")));
    let _e = [E::B, E::A(D("x"), 0, D("y"))];
    let _v = vec![D("v0"), D("v1")];
}
//> v0
//> v1
//> x
//> y
//> t0
//> e0
//> e1
//> box
//> pair
//> a
//> b

//// only what is left
struct D(&'static str);
impl Drop for D { fn drop(&mut self) { println!("{}", self.0); } }
fn main() {
    let t = (D("0"), D("1"), D("2"));
    drop(t.1);
    let [first, .., _] = [D("a"), D("b"), D("c")];
    let array = [D("p"), D("q"), D("r")];
    let [_, rest @ ..] = array;
    let boxed = Box::new((D("left"), D("right")));
    let taken = boxed.0;
    let option = Some((D("s0"), D("s1")));
    if let Some((_, second)) = option { println!("matched") }
    println!("end");
}
//> 1
//> b
//> c
//> matched
//> s1
//> end
//> s0
//> left
//> right
//> q
//> r
//> p
//> a
//> 0
//> 2

//// moved on some turns
struct D(&'static str);
impl Drop for D { fn drop(&mut self) { println!("{}", self.0); } }
fn main() {
    for i in 0..3 {
        let d;
        if i > 0 { d = D("d"); if i > 1 { std::mem::forget(d); } }
        println!("turn {i}");
    }
}
//> turn 0
//> turn 1
//> d
//> turn 2

//// a box is filled again
struct D(&'static str);
impl Drop for D { fn drop(&mut self) { println!("{}", self.0); } }
fn main() {
    let mut b = Box::new(D("first"));
    drop(*b);
    *b = D("second");
    *b = D("third");
    println!("end");
}
//> first
//> second
//> end
//> third

//// values of no size
struct Z;
impl Drop for Z { fn drop(&mut self) { println!("z"); } }
fn main() {
    let a = [Z, Z];
    let v = vec![Z, Z, Z];
    let units = vec![(); 5];
    drop(a);
    println!("{} {}", v.len(), units.iter().count());
    let _none = [Z; 0];
    println!("end");
}
//> z
//> z
//> 3 5
//> z
//> end
//> z
//> z
//> z

//// behind a dyn or a slice
struct D(&'static str);
impl Drop for D { fn drop(&mut self) { println!("{}", self.0); } }
trait T {}
impl T for D {}
impl T for u8 {}
struct Tail<X: ?Sized> { head: D, tail: X }
fn main() {
    let _a: Box<dyn T> = Box::new(D("dyn"));
    let _b: Box<dyn T> = Box::new(1u8);
    let _c: Box<[D]> = Box::new([D("s0"), D("s1")]);
    let _d: Box<Tail<dyn T>> = Box::new(Tail { head: D("head"), tail: D("tail") });
    let _e: std::rc::Rc<Tail<[D]>> = std::rc::Rc::new(Tail { head: D("h"), tail: [D("t")] });
}
//> h
//> t
//> head
//> tail
//> s0
//> s1
//> dyn

//// closures own their captures
struct D(&'static str);
impl Drop for D { fn drop(&mut self) { println!("{}", self.0); } }
fn once(f: impl FnOnce()) { f(); println!("called"); }
fn main() {
    let (a, b, c) = (D("a"), D("b"), D("c"));
    once(move || println!("{}!", { &a }.0));
    let boxed: Box<dyn FnOnce(u8) -> D> = Box::new(move |_| b);
    let back = boxed(1);
    let _unused: Box<dyn FnOnce()> = Box::new(move || drop(c));
    println!("end");
}
//> a!
//> a
//> called
//> end
//> c
//> b

//// a panic unwinds each frame
struct D(&'static str);
impl Drop for D { fn drop(&mut self) { println!("{}", self.0); } }
fn inner(_arg: D) -> D { let _l = D("local"); panic!("stop") }
fn main() {
    let _outer = D("outer");
    let _t = (D("built"), inner(D("arg")), D("never"));
}
//> local
//> arg
//> built
//> outer
//@ exit: 101

//// the rest is dropped after a destructor panics
struct D(&'static str);
impl Drop for D { fn drop(&mut self) { println!("{}", self.0); } }
struct Bomb;
impl Drop for Bomb { fn drop(&mut self) { println!("bomb"); panic!() } }
struct Holder(D, Bomb, D);
fn main() {
    let _last = D("last");
    let _all = [Some(Box::new(Holder(D("a"), Bomb, D("b")))), None];
}
//> a
//> bomb
//> b
//> last
//@ exit: 101

//// so are the other elements
struct D(&'static str);
impl Drop for D { fn drop(&mut self) { println!("{}", self.0); } }
struct Bomb;
impl Drop for Bomb { fn drop(&mut self) { println!("bomb"); panic!() } }
fn main() {
    let _all = [(D("a"), Some(Bomb)), (D("b"), None)];
}
//> a
//> bomb
//> b
//@ exit: 101

//// an assignment happens although the drop panics
struct D(&'static str);
impl Drop for D { fn drop(&mut self) { println!("{}", self.0); } }
struct Bomb;
impl Drop for Bomb { fn drop(&mut self) { println!("bomb"); panic!() } }
fn main() {
    let mut slot = (Some(Bomb), D("old"));
    slot = (None, D("new"));
}
//> bomb
//> old
//> new
//@ exit: 101

//// a second panic aborts
struct D(&'static str);
impl Drop for D { fn drop(&mut self) { println!("{}", self.0); } }
struct Bomb;
impl Drop for Bomb { fn drop(&mut self) { println!("bomb"); panic!() } }
fn main() {
    let _never = D("never");
    let _bomb = Bomb;
    panic!();
}
//> bomb
//@ exit: 134

//// a destructor may catch a panic of its own
struct Calm;
impl Drop for Calm {
    fn drop(&mut self) {
        let caught = std::panic::catch_unwind(|| panic!("inner")).is_err();
        println!("{caught} {}", std::thread::panicking());
    }
}
fn main() {
    let result = std::panic::catch_unwind(|| { let _calm = Calm; panic!("outer") });
    println!("{:?} {}", result.unwrap_err().downcast_ref::<&str>(), std::thread::panicking());
}
//> true true
//> Some("outer") false

//// a clone that panics drops its copies
struct C(u8);
impl Clone for C { fn clone(&self) -> C { assert!(self.0 != 3); C(self.0 + 10) } }
impl Drop for C { fn drop(&mut self) { println!("{}", self.0); } }
fn main() {
    let all = (C(1), [C(2), C(3), C(4)]);
    let _copy = all.clone();
}
//> 12
//> 11
//> 1
//> 2
//> 3
//> 4
//@ exit: 101

//// exit drops nothing
struct D(&'static str);
impl Drop for D { fn drop(&mut self) { println!("{}", self.0); } }
fn main() {
    let _d = D("never");
    println!("leaving");
    std::process::exit(259);
}
//> leaving
//@ exit: 3

//// main returns an error
struct D(&'static str);
impl Drop for D { fn drop(&mut self) { println!("{}", self.0); } }
fn main() -> Result<(), u8> {
    let _d = D("d");
    Err(3)
}
//> d
//@ exit: 1

//// each use of a constant is dropped
struct D(&'static str);
impl Drop for D { fn drop(&mut self) { println!("{}", self.0); } }
const C: D = D("c");
static S: D = D("s");
fn main() {
    let _all = [C; 2];
    C;
    let _none = [C; 0];
    let _kept = std::mem::ManuallyDrop::new(C);
    println!("{} end", S.0);
}
//> c
//> s end
//> c
//> c

//// an abort loses the unfinished line
fn main() {
    print!("kept\nlost");
    std::process::abort()
}
//> kept
//@ exit: 134

//// the payload of a panic in main
struct D;
impl Drop for D { fn drop(&mut self) { println!("payload") } }
fn main() { std::panic::panic_any(D) }
//> payload
//@ exit: 101

//// filled through a raw pointer
use std::mem::MaybeUninit;
struct S { a: u8 }
impl Drop for S { fn drop(&mut self) { println!("{}", self.a) } }
fn main() {
    let mut slot = MaybeUninit::<S>::uninit();
    unsafe { (&raw mut (*slot.as_mut_ptr()).a).write(1); slot.assume_init(); }
}
//> 1
