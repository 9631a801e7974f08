//! Addresses, as values and as text. Nothing here touches a network.

use crate::fmt::{self, Debug, Display, Formatter};
use crate::intrinsics::unsupported;
use crate::str::FromStr;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Ipv4Addr([u8; 4]);

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Ipv6Addr([u16; 8]);

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct SocketAddrV4 {
    ip: Ipv4Addr,
    port: u16,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct SocketAddrV6 {
    ip: Ipv6Addr,
    port: u16,
    flowinfo: u32,
    scope_id: u32,
}

impl Ipv4Addr {
    pub const LOCALHOST: Ipv4Addr = Ipv4Addr([127, 0, 0, 1]);
    pub const UNSPECIFIED: Ipv4Addr = Ipv4Addr([0; 4]);
    pub const BROADCAST: Ipv4Addr = Ipv4Addr([255; 4]);

    pub const fn new(a: u8, b: u8, c: u8, d: u8) -> Ipv4Addr { Ipv4Addr([a, b, c, d]) }
    pub const fn to_bits(self) -> u32 { u32::from_be_bytes(self.0) }
    pub const fn from_bits(bits: u32) -> Ipv4Addr { Ipv4Addr(bits.to_be_bytes()) }
    pub const fn octets(&self) -> [u8; 4] { self.0 }
    pub const fn from_octets(octets: [u8; 4]) -> Ipv4Addr { Ipv4Addr(octets) }
    pub const fn is_unspecified(&self) -> bool { self.to_bits() == 0 }
    pub const fn is_loopback(&self) -> bool { self.0[0] == 127 }
    pub const fn is_private(&self) -> bool { matches!(self.0, [10, ..] | [172, 16..32, ..] | [192, 168, ..]) }
    pub const fn is_link_local(&self) -> bool { matches!(self.0, [169, 254, ..]) }
    pub const fn is_multicast(&self) -> bool { self.0[0] >> 4u8 == 0xe }
    pub const fn is_broadcast(&self) -> bool { self.to_bits() == u32::MAX }
    pub const fn to_ipv6_mapped(&self) -> Ipv6Addr { Ipv6Addr::from_bits(0xffff << 32u8 | self.to_bits() as u128) }
}

impl Ipv6Addr {
    pub const LOCALHOST: Ipv6Addr = Ipv6Addr([0, 0, 0, 0, 0, 0, 0, 1]);
    pub const UNSPECIFIED: Ipv6Addr = Ipv6Addr([0; 8]);

    pub const fn new(a: u16, b: u16, c: u16, d: u16, e: u16, f: u16, g: u16, h: u16) -> Ipv6Addr {
        Ipv6Addr([a, b, c, d, e, f, g, h])
    }
    pub const fn to_bits(self) -> u128 { self.0.iter().fold(0, |bits, part| bits << 16u8 | *part as u128) }
    pub const fn from_bits(bits: u128) -> Ipv6Addr {
        Ipv6Addr(crate::array::from_fn(|i| (bits >> (112 - 16 * i)) as u16))
    }
    pub const fn segments(&self) -> [u16; 8] { self.0 }
    pub const fn from_segments(segments: [u16; 8]) -> Ipv6Addr { Ipv6Addr(segments) }
    pub const fn octets(&self) -> [u8; 16] { self.to_bits().to_be_bytes() }
    pub const fn from_octets(octets: [u8; 16]) -> Ipv6Addr { Ipv6Addr::from_bits(u128::from_be_bytes(octets)) }
    pub const fn is_unspecified(&self) -> bool { self.to_bits() == 0 }
    pub const fn is_loopback(&self) -> bool { self.to_bits() == 1 }
    pub const fn is_multicast(&self) -> bool { self.0[0] >> 8u8 == 0xff }
    pub const fn to_ipv4_mapped(&self) -> Option<Ipv4Addr> {
        let bits = self.to_bits();
        if bits >> 32u8 == 0xffff { Some(Ipv4Addr::from_bits(bits as u32)) } else { None }
    }
}

#[each($test in is_unspecified, is_loopback, is_multicast)]
impl IpAddr {
    pub const fn $test(&self) -> bool {
        match self { IpAddr::V4(ip) => ip.$test(), IpAddr::V6(ip) => ip.$test() }
    }
}

#[each($Addr in IpAddr, SocketAddr)]
impl $Addr {
    pub const fn is_ipv4(&self) -> bool { matches!(self, $Addr::V4(_)) }
    pub const fn is_ipv6(&self) -> bool { !self.is_ipv4() }
}

impl SocketAddr {
    pub const fn new(ip: IpAddr, port: u16) -> SocketAddr {
        match ip {
            IpAddr::V4(ip) => SocketAddr::V4(SocketAddrV4::new(ip, port)),
            IpAddr::V6(ip) => SocketAddr::V6(SocketAddrV6::new(ip, port, 0, 0)),
        }
    }
    pub const fn ip(&self) -> IpAddr {
        match self { SocketAddr::V4(at) => IpAddr::V4(at.ip), SocketAddr::V6(at) => IpAddr::V6(at.ip) }
    }
    pub const fn port(&self) -> u16 {
        match self { SocketAddr::V4(at) => at.port, SocketAddr::V6(at) => at.port }
    }
    pub const fn set_port(&mut self, port: u16) {
        match self { SocketAddr::V4(at) => at.port = port, SocketAddr::V6(at) => at.port = port }
    }
}

impl SocketAddrV4 {
    pub const fn new(ip: Ipv4Addr, port: u16) -> SocketAddrV4 { SocketAddrV4 { ip, port } }
}

impl SocketAddrV6 {
    pub const fn new(ip: Ipv6Addr, port: u16, flowinfo: u32, scope_id: u32) -> SocketAddrV6 {
        SocketAddrV6 { ip, port, flowinfo, scope_id }
    }
    pub const fn flowinfo(&self) -> u32 { self.flowinfo }
    pub const fn scope_id(&self) -> u32 { self.scope_id }
}

#[each($Socket $Ip in SocketAddrV4 Ipv4Addr, SocketAddrV6 Ipv6Addr)]
impl $Socket {
    pub const fn ip(&self) -> &$Ip { &self.ip }
    pub const fn set_ip(&mut self, ip: $Ip) { self.ip = ip }
    pub const fn port(&self) -> u16 { self.port }
    pub const fn set_port(&mut self, port: u16) { self.port = port }
}

#[each($To $From $make in IpAddr Ipv4Addr V4, IpAddr Ipv6Addr V6, SocketAddr SocketAddrV4 V4, SocketAddr SocketAddrV6 V6, Ipv4Addr u32 from_bits, Ipv6Addr u128 from_bits, Ipv4Addr [u8;4] from_octets, Ipv6Addr [u8;16] from_octets, Ipv6Addr [u16;8] from_segments)]
impl From<$From> for $To {
    fn from(value: $From) -> $To { $To::$make(value) }
}

#[each($Ip $From in Ipv4Addr [u8;4], Ipv6Addr [u8;16], Ipv6Addr [u16;8])]
impl From<$From> for IpAddr {
    fn from(parts: $From) -> IpAddr { IpAddr::from($Ip::from(parts)) }
}

#[each($Ip $Bits in Ipv4Addr u32, Ipv6Addr u128)]
impl From<$Ip> for $Bits {
    fn from(ip: $Ip) -> $Bits { ip.to_bits() }
}

impl<I> From<(I, u16)> for SocketAddr where I: Into<IpAddr> {
    fn from((ip, port): (I, u16)) -> SocketAddr { SocketAddr::new(ip.into(), port) }
}

#[each($Left $Right in IpAddr Ipv4Addr, IpAddr Ipv6Addr, Ipv4Addr IpAddr, Ipv6Addr IpAddr)]
impl PartialEq<$Right> for $Left {
    fn eq(&self, other: &$Right) -> bool { IpAddr::from(*self) == IpAddr::from(*other) }
}

#[each($Style in Debug, Display)]
impl $Style for Ipv4Addr {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let [a, b, c, d] = self.0;
        f.pad(&format!("{a}.{b}.{c}.{d}"))
    }
}

fn hexadecimal(segments: &[u16]) -> String {
    segments.iter().map(|segment| format!("{segment:x}")).collect::<Vec<String>>().join(":")
}

#[each($Style in Debug, Display)]
impl $Style for Ipv6Addr {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        if let Some(mapped) = self.to_ipv4_mapped() { return f.pad(&format!("::ffff:{mapped}")) }
        // The first of the longest runs of zeros is left out, unless it is a single one.
        let (mut start, mut len) = (0, 0);
        for at in 0..8 {
            let zeros = self.0[at..].iter().take_while(|segment| **segment == 0).count();
            if zeros > len { (start, len) = (at, zeros) }
        }
        if len < 2 { return f.pad(&hexadecimal(&self.0)) }
        f.pad(&format!("{}::{}", hexadecimal(&self.0[..start]), hexadecimal(&self.0[start + len..])))
    }
}

#[each($Style in Debug, Display)]
impl $Style for SocketAddrV4 {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.pad(&format!("{}:{}", self.ip, self.port)) }
}

#[each($Style in Debug, Display)]
impl $Style for SocketAddrV6 {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let scope = if self.scope_id == 0 { String::new() } else { format!("%{}", self.scope_id) };
        f.pad(&format!("[{}{scope}]:{}", self.ip, self.port))
    }
}

#[each($Style in Debug, Display)]
#[each($Addr in IpAddr, SocketAddr)]
impl $Style for $Addr {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self { $Addr::V4(four) => Display::fmt(four, f), $Addr::V6(six) => Display::fmt(six, f) }
    }
}

fn decimal<T: FromStr>(text: &str) -> Option<T> {
    if text.bytes().all(|byte| byte.is_ascii_digit()) { text.parse().ok() } else { None }
}

fn read_ip(text: &str) -> Option<Ipv4Addr> {
    let mut parts = text.split('.');
    let mut octet = || decimal::<u8>(parts.next().filter(|part| *part == "0" || !part.starts_with('0'))?);
    let ip = Ipv4Addr([octet()?, octet()?, octet()?, octet()?]);
    if parts.next().is_none() { Some(ip) } else { None }
}

fn read_socket(text: &str) -> Option<SocketAddrV4> {
    let (ip, port) = text.split_once(':')?;
    Some(SocketAddrV4::new(read_ip(ip)?, decimal(port)?))
}

#[each($Addr $read in Ipv4Addr read_ip, IpAddr read_ip, SocketAddrV4 read_socket, SocketAddr read_socket)]
impl FromStr for $Addr {
    type Err = AddrParseError;
    fn from_str(text: &str) -> Result<$Addr, AddrParseError> {
        match $read(text) {
            Some(address) => Ok($Addr::from(address)),
            None => unsupported("reading text that is not an IPv4 address"),
        }
    }
}
