(* How a SPACE is read. *)

module V = Verified

let pair (text : string) : V.ends =
  match Token.cut '<' text with Some (i, j) -> (Token.vertex i, Token.vertex j) | None -> Token.expected "i<j" text

let poset (text : string) : V.ends list = if text = "-" then [] else Token.map pair (String.split_on_char ',' text)

(* The SPACE at the start of the tokens, if there is one, and the tokens after it. Version 1 has none. *)
let read ~(version : int) (tokens : string list) : V.setting option * string list =
  match tokens with
  | "space" :: word :: rest when version >= 2 -> (
      let space_of : V.space =
        match word with
        | "nilpotent" -> Nilpotent
        | "dual" -> Dual
        | "square" -> Square
        | _ -> Token.expected "`nilpotent`, `dual` or `square`" word
      in
      match rest with
      | "poset" :: text :: rest -> (Some { space_of; poset_of = Some (poset text) }, rest)
      | _ -> (Some { space_of; poset_of = None }, rest))
  | _ -> (None, tokens)

let require_within (n : Native.nat) (named : V.setting option) : unit =
  match named with
  | Some { poset_of = Some pairs; _ } when List.exists (fun pair -> not (V.ascends n pair)) pairs ->
      Problem.malformed "each pair i<j of a poset needs 1 <= i < j <= n"
  | _ -> ()
