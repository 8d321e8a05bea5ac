# Written by vgcs deploy. Save it as compose.yaml in the folder where that ran, and then:
#   docker build -t localhost/vgcs-testbed:0.1.0 ./vgcs-lab/image
#   docker compose up --detach
#   VGCS_TOKEN_FILE=./vgcs-lab/secrets/token vgcs run SCENARIOS --on attach
x-element: &element
  restart: unless-stopped
  read_only: true
  tmpfs:
    - /tmp
  cap_drop:
    - ALL
  security_opt:
    - no-new-privileges
services:
  north:
    <<: *element
    image: localhost/vgcs-testbed:0.1.0
    command:
      - node
      - north
      - --topology=/etc/vgcs/topology.json
      - --override=/run/secrets/keys.json
      - --listen=0.0.0.0
      - --state=/var/lib/vgcs
    environment:
      VGCS_ADDRESS: 0.0.0.0:7400
      VGCS_TOKEN_FILE: /run/secrets/token
    ports:
      - 127.0.0.1:7400:7400
    volumes:
      - type: bind
        source: ./vgcs-lab/topology.json
        target: /etc/vgcs/topology.json
        read_only: true
    secrets:
      - token
      - keys.json
    mem_reservation: 96m
  north-gcr:
    <<: *element
    image: localhost/vgcs-testbed:0.1.0
    command:
      - node
      - north-gcr
      - --topology=/etc/vgcs/topology.json
      - --override=/run/secrets/keys.json
      - --listen=0.0.0.0
      - --state=/var/lib/vgcs
    environment:
      VGCS_ADDRESS: 0.0.0.0:7401
      VGCS_TOKEN_FILE: /run/secrets/token
    ports:
      - 127.0.0.1:7401:7401
    volumes:
      - type: bind
        source: ./vgcs-lab/topology.json
        target: /etc/vgcs/topology.json
        read_only: true
    secrets:
      - token
      - keys.json
    mem_reservation: 96m
  north-vlr:
    <<: *element
    image: localhost/vgcs-testbed:0.1.0
    command:
      - node
      - north-vlr
      - --topology=/etc/vgcs/topology.json
      - --override=/run/secrets/keys.json
      - --listen=0.0.0.0
      - --state=/var/lib/vgcs
    environment:
      VGCS_ADDRESS: 0.0.0.0:7402
      VGCS_TOKEN_FILE: /run/secrets/token
    ports:
      - 127.0.0.1:7402:7402
    volumes:
      - type: bind
        source: ./vgcs-lab/topology.json
        target: /etc/vgcs/topology.json
        read_only: true
    secrets:
      - token
      - keys.json
    mem_reservation: 96m
  north-1:
    <<: *element
    image: localhost/vgcs-testbed:0.1.0
    command:
      - node
      - north-1
      - --topology=/etc/vgcs/topology.json
      - --override=/run/secrets/keys.json
      - --listen=0.0.0.0
      - --state=/var/lib/vgcs
    environment:
      VGCS_ADDRESS: 0.0.0.0:7403
      VGCS_TOKEN_FILE: /run/secrets/token
    ports:
      - 127.0.0.1:7403:7403
    volumes:
      - type: bind
        source: ./vgcs-lab/topology.json
        target: /etc/vgcs/topology.json
        read_only: true
    secrets:
      - token
      - keys.json
    mem_reservation: 96m
  south:
    <<: *element
    image: localhost/vgcs-testbed:0.1.0
    command:
      - node
      - south
      - --topology=/etc/vgcs/topology.json
      - --override=/run/secrets/keys.json
      - --listen=0.0.0.0
      - --state=/var/lib/vgcs
    environment:
      VGCS_ADDRESS: 0.0.0.0:7404
      VGCS_TOKEN_FILE: /run/secrets/token
    ports:
      - 127.0.0.1:7404:7404
    volumes:
      - type: bind
        source: ./vgcs-lab/topology.json
        target: /etc/vgcs/topology.json
        read_only: true
    secrets:
      - token
      - keys.json
    mem_reservation: 96m
  south-gcr:
    <<: *element
    image: localhost/vgcs-testbed:0.1.0
    command:
      - node
      - south-gcr
      - --topology=/etc/vgcs/topology.json
      - --override=/run/secrets/keys.json
      - --listen=0.0.0.0
      - --state=/var/lib/vgcs
    environment:
      VGCS_ADDRESS: 0.0.0.0:7405
      VGCS_TOKEN_FILE: /run/secrets/token
    ports:
      - 127.0.0.1:7405:7405
    volumes:
      - type: bind
        source: ./vgcs-lab/topology.json
        target: /etc/vgcs/topology.json
        read_only: true
    secrets:
      - token
      - keys.json
    mem_reservation: 96m
  south-vlr:
    <<: *element
    image: localhost/vgcs-testbed:0.1.0
    command:
      - node
      - south-vlr
      - --topology=/etc/vgcs/topology.json
      - --override=/run/secrets/keys.json
      - --listen=0.0.0.0
      - --state=/var/lib/vgcs
    environment:
      VGCS_ADDRESS: 0.0.0.0:7406
      VGCS_TOKEN_FILE: /run/secrets/token
    ports:
      - 127.0.0.1:7406:7406
    volumes:
      - type: bind
        source: ./vgcs-lab/topology.json
        target: /etc/vgcs/topology.json
        read_only: true
    secrets:
      - token
      - keys.json
    mem_reservation: 96m
  south-1:
    <<: *element
    image: localhost/vgcs-testbed:0.1.0
    command:
      - node
      - south-1
      - --topology=/etc/vgcs/topology.json
      - --override=/run/secrets/keys.json
      - --listen=0.0.0.0
      - --state=/var/lib/vgcs
    environment:
      VGCS_ADDRESS: 0.0.0.0:7407
      VGCS_TOKEN_FILE: /run/secrets/token
    ports:
      - 127.0.0.1:7407:7407
    volumes:
      - type: bind
        source: ./vgcs-lab/topology.json
        target: /etc/vgcs/topology.json
        read_only: true
    secrets:
      - token
      - keys.json
    mem_reservation: 96m
  hlr:
    <<: *element
    image: localhost/vgcs-testbed:0.1.0
    command:
      - node
      - hlr
      - --topology=/etc/vgcs/topology.json
      - --override=/run/secrets/keys.json
      - --listen=0.0.0.0
      - --state=/var/lib/vgcs
    environment:
      VGCS_ADDRESS: 0.0.0.0:7408
      VGCS_TOKEN_FILE: /run/secrets/token
    ports:
      - 127.0.0.1:7408:7408
    volumes:
      - type: bind
        source: ./vgcs-lab/topology.json
        target: /etc/vgcs/topology.json
        read_only: true
    secrets:
      - token
      - keys.json
    mem_reservation: 96m
  smsc:
    <<: *element
    image: localhost/vgcs-testbed:0.1.0
    command:
      - node
      - smsc
      - --topology=/etc/vgcs/topology.json
      - --override=/run/secrets/keys.json
      - --listen=0.0.0.0
      - --state=/var/lib/vgcs
    environment:
      VGCS_ADDRESS: 0.0.0.0:7409
      VGCS_TOKEN_FILE: /run/secrets/token
    ports:
      - 127.0.0.1:7409:7409
    volumes:
      - type: bind
        source: ./vgcs-lab/topology.json
        target: /etc/vgcs/topology.json
        read_only: true
      - messages:/var/lib/vgcs
    secrets:
      - token
      - keys.json
    mem_reservation: 96m
  sms-gmsc:
    <<: *element
    image: localhost/vgcs-testbed:0.1.0
    command:
      - node
      - sms-gmsc
      - --topology=/etc/vgcs/topology.json
      - --override=/run/secrets/keys.json
      - --listen=0.0.0.0
      - --state=/var/lib/vgcs
    environment:
      VGCS_ADDRESS: 0.0.0.0:7410
      VGCS_TOKEN_FILE: /run/secrets/token
    ports:
      - 127.0.0.1:7410:7410
    volumes:
      - type: bind
        source: ./vgcs-lab/topology.json
        target: /etc/vgcs/topology.json
        read_only: true
    secrets:
      - token
      - keys.json
    mem_reservation: 96m
  mobiles:
    <<: *element
    image: localhost/vgcs-testbed:0.1.0
    command:
      - node
      - mobiles
      - --topology=/etc/vgcs/topology.json
      - --override=/run/secrets/keys.json
      - --listen=0.0.0.0
      - --state=/var/lib/vgcs
    environment:
      VGCS_ADDRESS: 0.0.0.0:7411
      VGCS_TOKEN_FILE: /run/secrets/token
    ports:
      - 127.0.0.1:7411:7411
    volumes:
      - type: bind
        source: ./vgcs-lab/topology.json
        target: /etc/vgcs/topology.json
        read_only: true
    secrets:
      - token
      - keys.json
    mem_reservation: 96m
secrets:
  token:
    file: ./vgcs-lab/secrets/token
  keys.json:
    file: ./vgcs-lab/secrets/keys.json
volumes:
  messages: {}
