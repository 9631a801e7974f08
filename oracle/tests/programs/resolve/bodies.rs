//// variable-in-function
fn main() { let x = 1; fn f() -> u8 { x } } //~ E0434
//// variable-in-const
fn main() { let x = 1; const C: u8 = x; } //~ E0435
//// variable-in-static
fn main() { let x = 1; static C: u8 = x; } //~ E0435
//// variable-in-count
fn main() { let n = 1; [0; n]; } //~ E0435
//// variable-in-length
fn f(n: usize, _: [u8; n]) {} //~ E0435
fn main() {}
//// variable-in-const-block
fn main() { let n = 1; const { n }; } //~ E0435
//// variable-in-own-initialiser
fn main() { let x = x; } //~ E0425
//// variable-after-if-let
fn main() { if let Some(x) = Some(1) {} else { x; } } //~ E0425
//// variable-in-let-else
fn main() { let Some(x) = Some(1) else { x; return }; } //~ E0425
//// variable-after-arm
fn main() { match 1 { x if x > 0 => {} _ => { x; } } } //~ E0425
//// shadowing
fn main() { let x = 1; let x = x + 1; { let x = 9; } let f = |x| x * 2; println!("{} {}", x, f(5)); }
//> 2 10
//// bound-twice
fn main() { let (a, a) = (1, 2); } //~ E0416
//// bound-twice-with-at
fn main() { let a @ a = 1; } //~ E0416
//// parameter-twice
fn f(a: u8, a: u8) {} //~ E0415
fn main() {}
//// closure-parameter-twice
fn main() { |a: u8, a: u8| (); } //~ E0415
//// declared-parameter-twice
trait T { fn f(a: u8, a: u8); }
fn main() {}
//// alternatives
fn main() { let ((0, x, _) | (x, _, 0) | (_, _, x)) = (1, 2, 3); println!("{}", x); }
//> 3
//// alternative-lacks
fn main() { match (1, 2) { (x, 1) | (1, _) => {} _ => {} } } //~ E0408
//// alternative-differs
fn main() { match (1, 2) { (x, 1) | (1, ref x) => {} _ => {} } } //~ E0409
//// alternative-differs-in-mut
fn main() { match (1, 2) { (x, 1) | (1, mut x) => {} _ => {} } } //~ E0409
//// constant-as-pattern
const x: u8 = 1;
fn main() { match 2 { x => println!("same"), _ => println!("other") } }
//> other
//// shadows-static
static X: u8 = 1;
fn main() { let X = 1; } //~ E0530
//// shadows-tuple-struct
fn main() { let Some = 1; } //~ E0530
//// shadows-constant-with-mut
const X: u8 = 1;
fn main() { let mut X = 1; } //~ E0530
//// shadows-const-parameter
fn f<const N: u8>() { let N = 1; } //~ E0158
fn main() {}
//// shadows-function
fn f() {}
fn main() { let f = 1; let drop = f; }
//// hygiene-hides-argument
macro_rules! m { ($e:expr) => {{ let x = 2; $e + x }} }
fn main() { let x = 10; println!("{}", m!(x)); }
//> 12
//// hygiene-sees-definition
fn main() { let x = 1; macro_rules! m { () => { x } } let x = 2; println!("{} {}", m!(), x); }
//> 1 2
//// hygiene-hides-caller
macro_rules! m { () => { x } } //~ E0425
fn main() { let x = 1; m!(); }
//// hygiene-hides-declaration
macro_rules! m { () => { let x = 1; } }
fn main() { m!();
x; } //~ E0425
//// hygiene-nested
macro_rules! outer { ($name:ident) => { let x = 1; macro_rules! $name { () => { x } } } }
fn main() { outer!(inner); let x = 2; println!("{}", inner!()); }
//> 1
//// hygiene-in-one-pattern
macro_rules! m { ($a:ident) => { let ($a, x) = (1, 2); } }
fn main() { m!(x); println!("{}", x); }
//> 1
//// hygiene-of-self
macro_rules! m { () => { self } } //~ E0424
struct S;
impl S { fn f(self) { m!(); } }
fn main() {}
//// hygiene-of-labels
macro_rules! m { ($e:expr) => { 'a: loop { $e } } }
fn main() { 'a: loop { m!(break 'a); println!("inner"); break; } println!("end"); }
//> end
//// hygiene-hides-label
macro_rules! m { () => { break 'a } } //~ E0426
fn main() { 'a: loop { m!(); } }
//// label-from-definition
fn main() { 'a: loop { macro_rules! m { () => { break 'a } } 'a: loop { m!(); } println!("inner"); break; } }
//// label-missing
fn main() { loop { break 'a; } } //~ E0426
//// label-outside-closure
fn main() { 'a: loop { || { break 'a; }; } } //~ E0767
//// label-outside-function
fn main() { 'a: loop { fn f() { break 'a; } } } //~ E0767
//// label-outside-const-block
fn main() { 'a: loop { const { break 'a; } } } //~ E0767
//// break-outside-loop
fn main() { break; } //~ E0268
//// break-in-closure
fn main() { loop { || { break; }; } } //~ E0267
//// break-in-count
fn main() { loop { [0; { break; 1 }]; } } //~ E0268
//// break-in-condition
fn main() { while break {} } //~ E0590
//// break-in-condition-labelled
fn main() { 'a: while break 'a {} }
//// break-in-iterable
fn main() { loop { for _ in [break] {} } }
//// break-in-labelled-block
fn main() { loop { 'a: { break; } } } //~ E0695
//// continue-in-labelled-block
fn main() { loop { 'a: { continue; } } } //~ E0695
//// continue-to-block
fn main() { 'a: { continue 'a; } } //~ E0696
//// label-static
fn main() { 'static: loop {} } //~ ERROR
