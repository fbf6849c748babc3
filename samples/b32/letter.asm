; The smallest program that shows something: one letter.
; Step through it with F7 and watch the registers change.

Start:  LDA #'B'        ; put a letter in register A
        LDX #$A000      ; the screen begins at this address
        STA ,X          ; store A in memory where X points
        END Start       ; stop; the program begins at Start

; Try another letter. Then try $A002, and $A0A0.
