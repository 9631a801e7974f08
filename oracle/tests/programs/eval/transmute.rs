//// between states of one struct
struct Door<const OPEN: bool> { name: String, turns: u8 }
fn open<const WAS: bool>(door: Door<WAS>) -> Door<true> { unsafe { std::mem::transmute(door) } }
fn main() {
    let door = open(Door::<false> { name: "back".into(), turns: 2 });
    println!("{} {}", door.name, door.turns);
}
//> back 2
//// between numbers
const HALF: f32 = unsafe { std::mem::transmute(0x3f00_0000u32) };
fn main() { println!("{HALF} {:?}", unsafe { std::mem::transmute::<u16, [u8; 2]>(258) }); }
//> 0.5 [2, 1]
//// between sizes
fn never_called() -> u32 { unsafe { std::mem::transmute(1u8) } } //~ E0512
fn main() {}
//// pointers to one parameter have one size
use std::mem::transmute;
fn raw<T: ?Sized>(x: &T) -> *const T { unsafe { transmute(x) } }
fn number<T>(x: Option<Box<T>>) -> usize { unsafe { transmute(x) } }
fn parts<T>(x: &[T]) -> [usize; 2] { unsafe { transmute(x) } }
fn main() {}
//// a size that depends on a parameter is no other size
use std::mem::transmute;
fn value<T>(x: T) -> u8 { unsafe { transmute(x) } } //~ E0512
fn wide<T: ?Sized>(x: &T) -> usize { unsafe { transmute(x) } } //~ E0512
fn other<T: ?Sized, U: ?Sized>(x: &T) -> &U { unsafe { transmute(x) } } //~ E0512
fn main() {}
