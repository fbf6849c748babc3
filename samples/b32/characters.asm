; All 256 characters, 16 to a row: a loop inside a loop.
;
; The row is the first hex digit of a character's number and
; the column is the second, both counted from 0.

Start:  LDX #$A004      ; row 0, column 2
        LDA #0

Show:   STA ,X
        LDB #10         ; move on by five cells, or ten bytes
Skip:   INCX
        DECB
        CMPB #0
        JNE #Skip

        INCA            ; after 255, A wraps round to 0
        CMPA #0
        JNE #Show
        END Start
