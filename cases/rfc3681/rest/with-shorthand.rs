//@ spec: rfc3681
//@ run-pass
//@ rule: rfc3681.rest.needs-default
// Shorthand fields mix with `..`.
struct Room { floor: i8, beds: u8 = 2 }

fn main() {
    let floor = -1;
    let room = Room { floor, .. };
    println!("{} {}", room.floor, room.beds);
}
