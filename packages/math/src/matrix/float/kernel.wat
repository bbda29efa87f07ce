;; The inner loops of the float matrix product. `npm run build-kernel` in this package compiles it to kernel.ts.
;;
;; The caller packs both operands into panels, so that the kernel only ever reads forwards:
;;   A  panels of 4 rows;    for each k, the 4 elements of column k
;;   B  panels of 4 columns; for each k, the 4 elements of row k
;; The result is row-major, and every size is padded to a multiple of 4. All addresses are in bytes.
(module
  (memory (export "memory") 24)

  ;; One 4 x 4 tile. Its 16 sums stay in 8 registers: $cRH is row R, half H.
  (func $tile (param $a i32) (param $b i32) (param $c i32) (param $panelBytes i32) (param $rowBytes i32)
    (local $end i32) (local $x v128) (local $b0 v128) (local $b1 v128)
    (local $c00 v128) (local $c01 v128)
    (local $c10 v128) (local $c11 v128)
    (local $c20 v128) (local $c21 v128)
    (local $c30 v128) (local $c31 v128)
    (local.set $end (i32.add (local.get $a) (local.get $panelBytes)))
    (loop $depth
      (local.set $b0 (v128.load (local.get $b)))
      (local.set $b1 (v128.load offset=16 (local.get $b)))

      (local.set $x (v128.load64_splat offset=0 (local.get $a)))
      (local.set $c00 (f64x2.add (local.get $c00) (f64x2.mul (local.get $x) (local.get $b0))))
      (local.set $c01 (f64x2.add (local.get $c01) (f64x2.mul (local.get $x) (local.get $b1))))

      (local.set $x (v128.load64_splat offset=8 (local.get $a)))
      (local.set $c10 (f64x2.add (local.get $c10) (f64x2.mul (local.get $x) (local.get $b0))))
      (local.set $c11 (f64x2.add (local.get $c11) (f64x2.mul (local.get $x) (local.get $b1))))

      (local.set $x (v128.load64_splat offset=16 (local.get $a)))
      (local.set $c20 (f64x2.add (local.get $c20) (f64x2.mul (local.get $x) (local.get $b0))))
      (local.set $c21 (f64x2.add (local.get $c21) (f64x2.mul (local.get $x) (local.get $b1))))

      (local.set $x (v128.load64_splat offset=24 (local.get $a)))
      (local.set $c30 (f64x2.add (local.get $c30) (f64x2.mul (local.get $x) (local.get $b0))))
      (local.set $c31 (f64x2.add (local.get $c31) (f64x2.mul (local.get $x) (local.get $b1))))

      (local.set $b (i32.add (local.get $b) (i32.const 32)))
      (br_if $depth (i32.lt_u (local.tee $a (i32.add (local.get $a) (i32.const 32))) (local.get $end))))

    (v128.store (local.get $c) (local.get $c00))
    (v128.store offset=16 (local.get $c) (local.get $c01))
    (local.set $c (i32.add (local.get $c) (local.get $rowBytes)))
    (v128.store (local.get $c) (local.get $c10))
    (v128.store offset=16 (local.get $c) (local.get $c11))
    (local.set $c (i32.add (local.get $c) (local.get $rowBytes)))
    (v128.store (local.get $c) (local.get $c20))
    (v128.store offset=16 (local.get $c) (local.get $c21))
    (local.set $c (i32.add (local.get $c) (local.get $rowBytes)))
    (v128.store (local.get $c) (local.get $c30))
    (v128.store offset=16 (local.get $c) (local.get $c31)))

  ;; C = A * B. Each panel of B stays in the first-level cache while every panel of A passes it.
  (func (export "multiply")
    (param $a i32) (param $b i32) (param $c i32) (param $rows i32) (param $columns i32) (param $depth i32)
    (local $i i32) (local $j i32) (local $lineBytes i32) (local $rowBytes i32)
    (local.set $lineBytes (i32.mul (local.get $depth) (i32.const 8)))
    (local.set $rowBytes (i32.mul (local.get $columns) (i32.const 8)))
    (loop $columns
      (local.set $i (i32.const 0))
      (loop $rows
        (call $tile
          (i32.add (local.get $a) (i32.mul (local.get $i) (local.get $lineBytes)))
          (i32.add (local.get $b) (i32.mul (local.get $j) (local.get $lineBytes)))
          (i32.add (local.get $c)
            (i32.add (i32.mul (local.get $i) (local.get $rowBytes)) (i32.mul (local.get $j) (i32.const 8))))
          (i32.mul (local.get $lineBytes) (i32.const 4))
          (local.get $rowBytes))
        (br_if $rows (i32.lt_u (local.tee $i (i32.add (local.get $i) (i32.const 4))) (local.get $rows))))
      (br_if $columns (i32.lt_u (local.tee $j (i32.add (local.get $j) (i32.const 4))) (local.get $columns))))))
