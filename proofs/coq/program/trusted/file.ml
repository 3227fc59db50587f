type t = { name : string; mutable descriptor : Unix.file_descr option; mutable keeping : bool; digest : Sha256.t;
           partial : Buffer.t; lines : string option Queue.t; mutable given : int }

let open_file ~(waiting : bool) (name : string) : t =
  let descriptor = Some (Unix.openfile name (if waiting then [ O_RDONLY ] else [ O_RDONLY; O_NOCTTY; O_NONBLOCK ]) 0) in
  { name; descriptor; keeping = true; digest = Sha256.create (); partial = Buffer.create 128; lines = Queue.create (); given = 0 }

let name (file : t) : string = file.name
let is_regular (file : t) : bool = (Unix.fstat (Option.get file.descriptor)).st_kind = S_REG
let forget (file : t) : unit = file.keeping <- false
let close (file : t) : unit = Option.iter Unix.close file.descriptor; file.descriptor <- None
let sha256 (file : t) : string = Sha256.finish file.digest

let keep (file : t) (piece : string) : unit =
  let end_line () = Queue.add (Some (Buffer.contents file.partial)) file.lines; Buffer.clear file.partial in
  Sha256.add file.digest piece 0;
  String.iter (function '\n' -> end_line () | c -> Buffer.add_char file.partial c) piece;
  if piece = "" && Buffer.length file.partial > 0 then end_line ();
  if piece = "" then (Queue.add None file.lines; forget file)

let read (file : t) (bytes : Bytes.t) (first : int) (most : int) : int =
  let count = if most > 0 then Unix.read (Option.get file.descriptor) bytes first most else invalid_arg "File.read" in
  if file.keeping then keep file (Bytes.sub_string bytes first count);
  count

(* A byte-order mark is no part of the first line. *)
let line (file : t) (k : int) : string option =
  if k <> file.given then invalid_arg "File.line";
  file.given <- k + 1;
  match Queue.take file.lines with
  | Some text when k = 0 && String.starts_with ~prefix:"\xef\xbb\xbf" text -> Some (String.sub text 3 (String.length text - 3))
  | line -> line
