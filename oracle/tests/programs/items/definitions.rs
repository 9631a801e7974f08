//// types that contain themselves
struct List { next: Option<List> } //~ E0072
struct A(B); //~ E0072
struct B([A; 1]);
struct Fine(Box<Fine>, Vec<Fine>, *const Fine);
fn main() {}

//// recursion through a generic wrapper
struct Wrap<T>(T);
struct Far<T>(Box<T>);
struct Good(Far<Good>);
enum Bad { Leaf, Node(Wrap<(u8, Bad)>) } //~ E0072
fn main() {}

//// unused parameters
struct A<T>; //~ E0392
struct B<'a>(u8); //~ E0392
struct C<const N: usize>;
struct D<I: Iterator<Item = T>, T>(I);
enum E<T> { One } //~ E0392
type F<T> = u8; //~ E0091
type G<'a> = u8;
fn main() {}

//// a parameter that is only passed on to its own type
struct Chain<T> {
    next: Box<Chain<T>>, //~ ERROR
}
fn main() {}

//// discriminants
enum Same { A = 1, B = 0, C } //~ E0081
#[repr(u8)]
enum Over { A = 255,
    B } //~ E0370
enum Data { A(u8) = 1, B } //~ E0732
#[repr(u8)] //~ E0084
enum Empty {}
#[repr(i8)]
enum Fine { A = -1, B, C(u8) = 127 }
fn main() {}

//// fields of unions
use std::mem::ManuallyDrop;
union A { text: String } //~ E0740
union B<'a, T: Copy> { a: ManuallyDrop<String>, b: &'a mut u8, c: (T, [T; 2]) }
union C<T> { value: T } //~ E0740
fn main() {}

//// transparent types
use std::marker::PhantomData;
#[repr(transparent)]
struct A<T>(u8, (), PhantomData<T>, [u8; 0]);
#[repr(transparent)]
struct B(u8, u8); //~ E0690
#[repr(transparent)]
enum C { X(u8), Y } //~ E0731
#[repr(transparent)]
struct D<T>(u8, T); //~ E0690
#[repr(transparent)]
struct E(u8, [u32; 0]); //~ E0690
fn main() {}

//// an aligned type within a packed one
#[repr(align(8))]
struct A(u8);
struct B(A);
#[repr(packed)]
struct C(B); //~ E0588
fn main() {}

//// only a struct's last field may have no size
struct A { a: str, b: u8 } //~ E0277
struct B { a: u8, b: [u8] }
enum C { X(str) } //~ E0277
struct D<T: ?Sized>(T, u8); //~ E0277
struct E((str, u8)); //~ E0277
struct F([[u8]; 2]); //~ E0277
fn main() {}

//// a field declared twice
struct A { x: u8,
    x: u8 } //~ E0124
fn main() {}

//// statics and constants
use std::cell::Cell;
static A: Cell<u8> = Cell::new(0); //~ E0277
static mut B: Cell<u8> = Cell::new(0);
static C: &[*const u8] = &[]; //~ E0277
static D: fn(*const u8) = |_| {};
fn main() {}

//// types of const parameters
struct A<const N: f32>; //~ ERROR
struct B<const N: char, const M: bool, const K: i128>;
struct C<const S: &'static str>; //~ ERROR
fn main() {}

//// defaults of parameters
struct A<T: Copy = String>(T); //~ E0277
struct B<T = str>(Box<T>); //~ E0277
struct C<T, U: Copy = T>(T, U);
struct D<T = Vec<str>>(T); //~ E0277
fn main() {}

//// a generic main
fn main<T>() {} //~ E0131

//// main with a parameter
fn main(x: u8) {} //~ E0580

//// main with a result that does not terminate
fn main() -> u8 { 0 } //~ E0277

//// supertraits in a circle
trait A: B {} //~ E0391
trait B: A {}
fn main() {}

//// aliases in a circle
type A = Vec<B>; //~ E0391
type B = Option<A>;
fn main() {}

//// an empty array of an unknown type in a transparent struct
#[repr(transparent)]
struct Meters(u8, [_; 0]); //~ E0121
fn main() {}
