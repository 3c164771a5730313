packages:
  - packages/*/*
