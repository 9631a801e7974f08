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
//// of a parameter
fn bits<T>(value: T) -> u32 { unsafe { std::mem::transmute(value) } }
fn main() {}
//@ verdict: unsupported
