; Prints numbers in decimal: the powers of two.
;
; Dividing by 10 leaves the last digit as the remainder, so
; the digits come out backwards. Writing them from right to
; left puts that right, and lines the numbers up as well.

Screen  EQU $A000

Start:  LDX #1
        LDY #Screen+6*2 ; row 0, column 6
Next:   CALL Print
        ADDY #160       ; down a row
        LSFT X          ; double it
        JOC Next        ; until it no longer fits in 16 bits
        HALT

; Prints X with its last digit at Y. Changes only D.
Print:  PUSH X
        PUSH Y
Digit:  PUSH Y          ; the division needs Y
        LDD #10
        DIV16 X,D       ; X is the rest, Y the last digit
        TFR Y,D         ; which lands in B, D's low byte
        POP Y
        ADDB #'0'       ; from a number to its character
        STB ,Y--        ; write it, and move a cell left
        CMPX #0
        JNE Digit
        POP Y
        POP X
        RET
        END Start
