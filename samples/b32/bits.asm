; Shows the bits of a byte as eight lamps.
;
; RORB moves the lowest bit of B out into the carry flag, so
; the lamps are drawn from right to left.

Start:  LDB #%10110010  ; the byte to show: try 255, or 'A'
        LDX #$A01C      ; the last lamp, in column 14

Lamp:   RORB            ; the next bit drops into carry
        LDA #0
        ADCA            ; A is now that bit, 0 or 1
        CMPA #1
        JEQ #Lit
        LDA #'·'
        JMP #Draw
Lit:    LDA #'☼'

Draw:   STA ,X
        DECX            ; two cells to the left
        DECX
        DECX
        DECX
        CMPX #$A000-4   ; off the edge of the screen?
        JNE #Lamp
        END Start
