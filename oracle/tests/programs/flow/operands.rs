//// the left operand is read before the right one
fn main() {
    let mut stock = 2;
    let held = &mut stock;
    println!("{}", *held + stock);
    let mut pair = (1.5, 2.0);
    let first = &mut pair;
    println!("{}", first.0 < pair.1);
    let mut count = 3u8;
    let both = (4, &mut count);
    println!("{}", both.0 * count);
}
//> 4
//> true
//> 12
//// the right operand keeps its borrow alive
fn main() {
    let mut stock = 2;
    let held = &mut stock;
    let _total = stock + *held; //~ E0503
}
//// a constant operand is dropped when a later one leaves
struct Bell(&'static str);
impl Drop for Bell { fn drop(&mut self) { println!("{}", self.0); } }
const NOON: Bell = Bell("noon");
trait Chime { const DUSK: Bell = Bell("dusk"); }
impl Chime for u8 {}
struct Job { _lease: Bell, _retries: u8 }
fn job(x: Option<u8>) -> Option<Job> { Some(Job { _lease: NOON, _retries: x? }) }
fn take(_: Bell, _: u8) {}
fn call<T: Chime>() { take(T::DUSK, return) }
fn main() {
    job(None);
    call::<u8>();
    loop { let _ = [const { Bell("block") }, break]; }
    let _ = std::panic::catch_unwind(|| (NOON, panic!()));
    let _none = [NOON; 0];
    let _two = [NOON; 2];
    println!("end");
}
//> noon
//> dusk
//> block
//> noon
//> end
//> noon
//> noon
