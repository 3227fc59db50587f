(* Lines and tokens, as in the section "Text" of docs/certificates.md. *)

type reader = {
  file : string;
  opened : File.t option;  (* standard input has none *)
  mutable source : Bytes.t -> int -> int -> int;  (* fills some of a buffer, and says how much *)
  mutable bytes : Bytes.t;
  mutable first : int;  (* the bytes from [first] up to [last] are still to be read as lines *)
  mutable last : int;
  mutable exhausted : bool;
  mutable held : bool;  (* whether the bytes before [first] must stay *)
  mutable line : int;  (* the number of the last line read *)
  mutable has_ending : bool;  (* whether it had one *)
  mutable controls : Notes.t;
}

let max_line : int = 1 lsl 26
let drop (count : int) (text : string) : string = String.sub text count (String.length text - count)
let is_blank (c : char) : bool = c = ' ' || c = '\t'
let here (reader : reader) (f : 'a -> 'b) (x : 'a) : 'b = Problem.at reader.file reader.line f x

let or_unusable (file : string) (f : unit -> 'a) : 'a =
  try f () with
  | Unix.Unix_error (error, _, _) -> Problem.stop Unusable file (Unix.error_message error)
  | Sys_error reason -> Problem.stop Unusable file reason

(* Reads more bytes, and says whether there were any. *)
let refill (reader : reader) : bool =
  if reader.last = Bytes.length reader.bytes then (
    let from = if reader.held then 0 else reader.first and size = reader.last in
    let bytes = if 2 * from >= size then reader.bytes else Bytes.create (2 * size) in
    Bytes.blit reader.bytes from bytes 0 (size - from);
    reader.bytes <- bytes;
    reader.first <- reader.first - from;
    reader.last <- size - from);
  let read () = reader.source reader.bytes reader.last (Bytes.length reader.bytes - reader.last) in
  let count = if reader.exhausted then 0 else or_unusable reader.file read in
  reader.last <- reader.last + count;
  reader.exhausted <- count = 0;
  count > 0

let check_encoding (reader : reader) : unit =
  while reader.last < 4 && refill reader do () done;
  let start = Bytes.sub_string reader.bytes 0 (min 4 reader.last) in
  let starts prefix = String.starts_with ~prefix start in
  if starts "\xef\xbb\xbf" then reader.first <- 3
  else if starts "\xff\xfe" || starts "\xfe\xff" || List.mem (String.index_opt start '\000') [ Some 0; Some 1 ] then
    let wide = starts "\000\000" || (String.length start = 4 && String.ends_with ~suffix:"\000\000" start) in
    Problem.stop Unusable ~line:1 reader.file
      ("the file looks like " ^ (if wide then "UTF-32" else "UTF-16") ^ "; save it as UTF-8")

(* The kind is that of the open file, since its name may stand for another by now. *)
let open_named ~(regular_only : bool) (file : string) : File.t =
  let opened = or_unusable file (fun () -> File.open_file ~waiting:(not regular_only) file) in
  if regular_only && not (File.is_regular opened) then Problem.stop Unusable file "it is not a regular file";
  opened

let open_file ?(regular_only : bool = false) (file : string) : reader =
  let opened = if file = "-" then None else Some (open_named ~regular_only file) in
  let source = match opened with Some named -> File.read named | None -> input stdin in
  let reader =
    { file; opened; source; bytes = Bytes.create 65536; first = 0; last = 0; exhausted = false; held = false; line = 0;
      has_ending = true; controls = Notes.create "control" file }
  in
  check_encoding reader;
  reader

(* For a file that is not a table. *)
let forget (reader : reader) : unit = Option.iter File.forget reader.opened
let close (reader : reader) : unit = Option.iter File.close reader.opened

(* A failure ends the run, which closes the file. *)
let with_file ?(regular_only : bool option) (file : string) (f : reader -> 'a) : 'a =
  let reader = open_file ?regular_only file in
  let result = f reader in
  close reader;
  result

let long_line (reader : reader) (line : int) : 'a =
  Problem.stop Past_limit ~line reader.file "past a limit: a line has more than 2^26 bytes"

(* The length of the next line, which is at least [length]. *)
let rec measure (reader : reader) (length : int) : int =
  let bytes = reader.bytes and last = reader.last and k = ref (reader.first + length) in
  while !k < last && Bytes.get bytes !k <> '\n' do incr k done;
  let length = !k - reader.first in
  if length > max_line + 1 then long_line reader (reader.line + 1);
  if !k = last && refill reader then measure reader length else length

(* The next line, without its LF. *)
let raw_line (reader : reader) : string option =
  let length = measure reader 0 in
  if reader.first = reader.last then None
  else
    let text = Bytes.sub_string reader.bytes reader.first length in
    reader.has_ending <- reader.first + length < reader.last;
    reader.first <- reader.first + length + Bool.to_int reader.has_ending;
    reader.line <- reader.line + 1;
    Some text

(* The number of bytes in tokens, if the line is printable, has no comment and ends in a token. Otherwise -1. *)
let plain_size (text : string) : int =
  let rec from k size =
    if k = String.length text then if k > 0 && text.[k - 1] <> ' ' then size else -1
    else match text.[k] with ' ' -> from (k + 1) size | '!' | '"' | '$' .. '~' -> from (k + 1) (size + 1) | _ -> -1
  in
  from 0 0

let strip (reader : reader) (raw : string) : string =
  let text = if reader.has_ending && String.ends_with ~suffix:"\r" raw then String.sub raw 0 (String.length raw - 1) else raw in
  if String.length text > max_line then long_line reader reader.line;
  let stop = ref (Option.value (String.index_opt text '#') ~default:(String.length text)) in
  if String.contains_from text !stop '\r' then
    here reader Problem.malformed "a carriage return that is not part of a line ending";
  if Notes.has_control (drop !stop text) then
    Notes.add_line reader.controls reader.line "a comment has a control character";
  while !stop > 0 && is_blank text.[!stop - 1] do decr stop done;
  String.sub text 0 !stop

(* The line just read, without its comment and the blanks at its end. *)
let content (reader : reader) (raw : string) : string =
  let size = plain_size raw in
  if size >= 0 && String.length raw <= max_line then (
    Memory.allow_for size;
    raw)
  else
    let text = strip reader raw in
    if String.exists (fun c -> c <> '\t' && (c < ' ' || c > '~')) text then
      here reader Problem.malformed "a byte that is not printable ASCII, outside a comment";
    Memory.allow_for (String.fold_left (fun count c -> if is_blank c then count else count + 1) 0 text);
    text

let rec next_by (content : reader -> string -> string) (reader : reader) : string option =
  match Option.map (content reader) (raw_line reader) with Some "" -> next_by content reader | line -> line

(* The content of the next line that has any. *)
let next (reader : reader) : string option = next_by content reader

(* That of the first, which stays unread. It may hold any bytes, since they do not change what kind of file this is. *)
let first_line (reader : reader) : string option =
  let first = reader.first in
  reader.held <- true;
  let line = next_by strip reader in
  reader.held <- false;
  reader.first <- first;
  reader.line <- 0;
  reader.controls <- Notes.create "control" reader.file;
  line

let tokens (text : string) : string list =
  String.map (fun c -> if c = '\t' then ' ' else c) text |> String.split_on_char ' ' |> List.filter (fun token -> token <> "")
