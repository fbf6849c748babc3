; Two screens: a message, and the same message in code.
;
; The second screen is at $C000, and appears as soon as
; something is written there. The code is ROT13: each letter
; moves 13 places along the alphabet.

First   EQU $A000
Second  EQU $C000

Start:  LDY #Text
        LDX #(12*80+26)*2  ; the same place on both screens

Next:   LDB ,Y+
        CMPB #0
        JEQ Done
        LDA #$1F        ; white on blue
        STD First,X     ; B is the character, A its colour
        CALL Encode
        LDA #$4E        ; yellow on red
        STD Second,X
        ADDX #2
        SLEEP #60
        JMP Next

Done:   HALT

; Turns the capital letter in B into code.
Encode: CMPB #'A'
        JLT Same        ; a space stays a space
        ADDB #13
        CMPB #'Z'
        JLE Same
        SUBB #26        ; past Z, go round to A
Same:   RET

Text:   STR " MEET ME AT THE OLD BRIDGE \0"
        END Start
