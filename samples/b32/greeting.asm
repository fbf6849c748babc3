; A greeting in colour, in the middle of the screen.
;
; Each cell is two bytes: its character, then its colours. In
; the colours, the first hex digit is the background (0 to 7)
; and the second is the character's own colour (0 to F).

Start:  LDX #$A7CC      ; row 12, column 38
        LDA #'H'
        STA ,X
        INCX            ; on to the cell's second byte
        LDA #$1F        ; white on blue
        STA ,X
        INCX            ; on to the next cell

        LDA #'i'
        STA ,X
        INCX
        LDA #$2E        ; yellow on green
        STA ,X
        INCX

        LDA #'!'
        STA ,X
        INCX
        LDA #$4F        ; white on red
        STA ,X
        END Start
