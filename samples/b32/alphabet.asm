; A first loop: the alphabet.
;
; Letters are numbers ('A' is 65), so adding 1 gives the next.
; A loop is a comparison, and a jump that goes back.

Start:  LDX #$A000      ; the top left cell
        LDA #'A'
Next:   STA ,X
        INCX            ; a cell is two bytes wide
        INCX
        INCA            ; the next letter
        CMPA #'Z'       ; compare A with 'Z' ...
        JLT #Next       ; ... and go round again if it is less
        JEQ #Next       ; or equal
        END Start

; Can you make it run backwards, from Z to A?
