# Written by vgcs deploy. Save it as kubernetes.yaml in the folder where that ran, and then:
#   docker build -t localhost/vgcs-testbed:0.1.0 ./vgcs-lab/image   # then push it, or load it into the cluster
#   kubectl apply -f ./vgcs-lab/secrets/kubernetes.yaml -f kubernetes.yaml
#   for each in north:7400 north-gcr:7401 north-vlr:7402 north-1:7403 south:7404 south-gcr:7405 south-vlr:7406 south-1:7407 hlr:7408 smsc:7409 sms-gmsc:7410 mobiles:7411; do
#     kubectl port-forward "service/${each%:*}" "${each#*:}" &
#   done
#   VGCS_TOKEN_FILE=./vgcs-lab/secrets/token vgcs run SCENARIOS --on attach
apiVersion: v1
kind: ConfigMap
metadata:
  name: vgcs-topology
  labels:
    app.kubernetes.io/part-of: vgcs
data:
  topology.json: |
    {
      "mscs": {
        "north": {
          "bss": {
            "north-1": {
              "cells": [
                "n1"
              ]
            }
          }
        },
        "south": {
          "bss": {
            "south-1": {
              "cells": [
                "s1"
              ]
            }
          }
        }
      },
      "groupCalls": {
        "drivers": {
          "groupId": "200",
          "areaId": "1",
          "anchor": "north",
          "cells": "all"
        }
      },
      "subscribers": {
        "anna": {
          "cell": "n1",
          "groups": [
            "200"
          ]
        },
        "sven": {
          "cell": "s1",
          "groups": [
            "200"
          ]
        },
        "crew": {
          "count": "20",
          "cells": "all",
          "groups": [
            "200"
          ]
        }
      },
      "network": {
        "sms": {}
      },
      "elements": {
        "north": {
          "address": "north:7400"
        },
        "north-gcr": {
          "address": "north-gcr:7401"
        },
        "north-vlr": {
          "address": "north-vlr:7402"
        },
        "north-1": {
          "address": "north-1:7403"
        },
        "south": {
          "address": "south:7404"
        },
        "south-gcr": {
          "address": "south-gcr:7405"
        },
        "south-vlr": {
          "address": "south-vlr:7406"
        },
        "south-1": {
          "address": "south-1:7407"
        },
        "hlr": {
          "address": "hlr:7408"
        },
        "smsc": {
          "address": "smsc:7409"
        },
        "sms-gmsc": {
          "address": "sms-gmsc:7410"
        },
        "mobiles": {
          "address": "mobiles:7411"
        }
      }
    }
---
apiVersion: v1
kind: PersistentVolumeClaim
metadata:
  name: vgcs-messages
  labels:
    app.kubernetes.io/part-of: vgcs
spec:
  accessModes:
    - ReadWriteOnce
  resources:
    requests:
      storage: 1Gi
---
apiVersion: v1
kind: Service
metadata:
  name: north
  labels:
    app.kubernetes.io/part-of: vgcs
    app.kubernetes.io/name: north
spec:
  clusterIP: None
  publishNotReadyAddresses: true
  selector:
    app.kubernetes.io/part-of: vgcs
    app.kubernetes.io/name: north
  ports:
    - name: control
      port: 7400
      protocol: TCP
    - name: sctp
      port: 7400
      protocol: UDP
---
apiVersion: v1
kind: Pod
metadata:
  name: north
  labels:
    app.kubernetes.io/part-of: vgcs
    app.kubernetes.io/name: north
spec:
  restartPolicy: Always
  terminationGracePeriodSeconds: 10
  automountServiceAccountToken: false
  enableServiceLinks: false
  securityContext:
    runAsNonRoot: true
    runAsUser: 65532
    runAsGroup: 65532
    fsGroup: 65532
    seccompProfile:
      type: RuntimeDefault
  containers:
    - name: element
      image: localhost/vgcs-testbed:0.1.0
      imagePullPolicy: IfNotPresent
      args:
        - node
        - north
        - --topology=/etc/vgcs/topology.json
        - --override=/run/secrets/keys.json
        - --listen=0.0.0.0
        - --state=/var/lib/vgcs
      startupProbe:
        exec:
          command:
            - node
            - /opt/vgcs/healthcheck.js
            - /healthz
        periodSeconds: 2
        timeoutSeconds: 5
        failureThreshold: 150
      livenessProbe:
        exec:
          command:
            - node
            - /opt/vgcs/healthcheck.js
            - /healthz
        periodSeconds: 10
        timeoutSeconds: 5
        failureThreshold: 6
      readinessProbe:
        httpGet:
          path: /readyz
          port: 7400
        periodSeconds: 5
        timeoutSeconds: 5
        failureThreshold: 2
      env:
        - name: VGCS_ADDRESS
          value: 0.0.0.0:7400
        - name: VGCS_TOKEN_FILE
          value: /run/secrets/token
      ports:
        - name: control
          containerPort: 7400
          protocol: TCP
          hostIP: 127.0.0.1
      resources:
        requests:
          cpu: 50m
          memory: 96Mi
      securityContext:
        allowPrivilegeEscalation: false
        readOnlyRootFilesystem: true
        capabilities:
          drop:
            - ALL
      volumeMounts:
        - name: secrets
          mountPath: /run/secrets
          readOnly: true
        - name: topology
          mountPath: /etc/vgcs
          readOnly: true
  volumes:
    - name: secrets
      secret:
        secretName: vgcs-lab
        optional: false
    - name: topology
      configMap:
        name: vgcs-topology
---
apiVersion: v1
kind: Service
metadata:
  name: north-gcr
  labels:
    app.kubernetes.io/part-of: vgcs
    app.kubernetes.io/name: north-gcr
spec:
  clusterIP: None
  publishNotReadyAddresses: true
  selector:
    app.kubernetes.io/part-of: vgcs
    app.kubernetes.io/name: north-gcr
  ports:
    - name: control
      port: 7401
      protocol: TCP
    - name: sctp
      port: 7401
      protocol: UDP
---
apiVersion: v1
kind: Pod
metadata:
  name: north-gcr
  labels:
    app.kubernetes.io/part-of: vgcs
    app.kubernetes.io/name: north-gcr
spec:
  restartPolicy: Always
  terminationGracePeriodSeconds: 10
  automountServiceAccountToken: false
  enableServiceLinks: false
  securityContext:
    runAsNonRoot: true
    runAsUser: 65532
    runAsGroup: 65532
    fsGroup: 65532
    seccompProfile:
      type: RuntimeDefault
  containers:
    - name: element
      image: localhost/vgcs-testbed:0.1.0
      imagePullPolicy: IfNotPresent
      args:
        - node
        - north-gcr
        - --topology=/etc/vgcs/topology.json
        - --override=/run/secrets/keys.json
        - --listen=0.0.0.0
        - --state=/var/lib/vgcs
      startupProbe:
        exec:
          command:
            - node
            - /opt/vgcs/healthcheck.js
            - /healthz
        periodSeconds: 2
        timeoutSeconds: 5
        failureThreshold: 150
      livenessProbe:
        exec:
          command:
            - node
            - /opt/vgcs/healthcheck.js
            - /healthz
        periodSeconds: 10
        timeoutSeconds: 5
        failureThreshold: 6
      readinessProbe:
        httpGet:
          path: /readyz
          port: 7401
        periodSeconds: 5
        timeoutSeconds: 5
        failureThreshold: 2
      env:
        - name: VGCS_ADDRESS
          value: 0.0.0.0:7401
        - name: VGCS_TOKEN_FILE
          value: /run/secrets/token
      ports:
        - name: control
          containerPort: 7401
          protocol: TCP
          hostIP: 127.0.0.1
      resources:
        requests:
          cpu: 50m
          memory: 96Mi
      securityContext:
        allowPrivilegeEscalation: false
        readOnlyRootFilesystem: true
        capabilities:
          drop:
            - ALL
      volumeMounts:
        - name: secrets
          mountPath: /run/secrets
          readOnly: true
        - name: topology
          mountPath: /etc/vgcs
          readOnly: true
  volumes:
    - name: secrets
      secret:
        secretName: vgcs-lab
        optional: false
    - name: topology
      configMap:
        name: vgcs-topology
---
apiVersion: v1
kind: Service
metadata:
  name: north-vlr
  labels:
    app.kubernetes.io/part-of: vgcs
    app.kubernetes.io/name: north-vlr
spec:
  clusterIP: None
  publishNotReadyAddresses: true
  selector:
    app.kubernetes.io/part-of: vgcs
    app.kubernetes.io/name: north-vlr
  ports:
    - name: control
      port: 7402
      protocol: TCP
    - name: sctp
      port: 7402
      protocol: UDP
---
apiVersion: v1
kind: Pod
metadata:
  name: north-vlr
  labels:
    app.kubernetes.io/part-of: vgcs
    app.kubernetes.io/name: north-vlr
spec:
  restartPolicy: Always
  terminationGracePeriodSeconds: 10
  automountServiceAccountToken: false
  enableServiceLinks: false
  securityContext:
    runAsNonRoot: true
    runAsUser: 65532
    runAsGroup: 65532
    fsGroup: 65532
    seccompProfile:
      type: RuntimeDefault
  containers:
    - name: element
      image: localhost/vgcs-testbed:0.1.0
      imagePullPolicy: IfNotPresent
      args:
        - node
        - north-vlr
        - --topology=/etc/vgcs/topology.json
        - --override=/run/secrets/keys.json
        - --listen=0.0.0.0
        - --state=/var/lib/vgcs
      startupProbe:
        exec:
          command:
            - node
            - /opt/vgcs/healthcheck.js
            - /healthz
        periodSeconds: 2
        timeoutSeconds: 5
        failureThreshold: 150
      livenessProbe:
        exec:
          command:
            - node
            - /opt/vgcs/healthcheck.js
            - /healthz
        periodSeconds: 10
        timeoutSeconds: 5
        failureThreshold: 6
      readinessProbe:
        httpGet:
          path: /readyz
          port: 7402
        periodSeconds: 5
        timeoutSeconds: 5
        failureThreshold: 2
      env:
        - name: VGCS_ADDRESS
          value: 0.0.0.0:7402
        - name: VGCS_TOKEN_FILE
          value: /run/secrets/token
      ports:
        - name: control
          containerPort: 7402
          protocol: TCP
          hostIP: 127.0.0.1
      resources:
        requests:
          cpu: 50m
          memory: 96Mi
      securityContext:
        allowPrivilegeEscalation: false
        readOnlyRootFilesystem: true
        capabilities:
          drop:
            - ALL
      volumeMounts:
        - name: secrets
          mountPath: /run/secrets
          readOnly: true
        - name: topology
          mountPath: /etc/vgcs
          readOnly: true
  volumes:
    - name: secrets
      secret:
        secretName: vgcs-lab
        optional: false
    - name: topology
      configMap:
        name: vgcs-topology
---
apiVersion: v1
kind: Service
metadata:
  name: north-1
  labels:
    app.kubernetes.io/part-of: vgcs
    app.kubernetes.io/name: north-1
spec:
  clusterIP: None
  publishNotReadyAddresses: true
  selector:
    app.kubernetes.io/part-of: vgcs
    app.kubernetes.io/name: north-1
  ports:
    - name: control
      port: 7403
      protocol: TCP
    - name: sctp
      port: 7403
      protocol: UDP
---
apiVersion: v1
kind: Pod
metadata:
  name: north-1
  labels:
    app.kubernetes.io/part-of: vgcs
    app.kubernetes.io/name: north-1
spec:
  restartPolicy: Always
  terminationGracePeriodSeconds: 10
  automountServiceAccountToken: false
  enableServiceLinks: false
  securityContext:
    runAsNonRoot: true
    runAsUser: 65532
    runAsGroup: 65532
    fsGroup: 65532
    seccompProfile:
      type: RuntimeDefault
  containers:
    - name: element
      image: localhost/vgcs-testbed:0.1.0
      imagePullPolicy: IfNotPresent
      args:
        - node
        - north-1
        - --topology=/etc/vgcs/topology.json
        - --override=/run/secrets/keys.json
        - --listen=0.0.0.0
        - --state=/var/lib/vgcs
      startupProbe:
        exec:
          command:
            - node
            - /opt/vgcs/healthcheck.js
            - /healthz
        periodSeconds: 2
        timeoutSeconds: 5
        failureThreshold: 150
      livenessProbe:
        exec:
          command:
            - node
            - /opt/vgcs/healthcheck.js
            - /healthz
        periodSeconds: 10
        timeoutSeconds: 5
        failureThreshold: 6
      readinessProbe:
        httpGet:
          path: /readyz
          port: 7403
        periodSeconds: 5
        timeoutSeconds: 5
        failureThreshold: 2
      env:
        - name: VGCS_ADDRESS
          value: 0.0.0.0:7403
        - name: VGCS_TOKEN_FILE
          value: /run/secrets/token
      ports:
        - name: control
          containerPort: 7403
          protocol: TCP
          hostIP: 127.0.0.1
      resources:
        requests:
          cpu: 50m
          memory: 96Mi
      securityContext:
        allowPrivilegeEscalation: false
        readOnlyRootFilesystem: true
        capabilities:
          drop:
            - ALL
      volumeMounts:
        - name: secrets
          mountPath: /run/secrets
          readOnly: true
        - name: topology
          mountPath: /etc/vgcs
          readOnly: true
  volumes:
    - name: secrets
      secret:
        secretName: vgcs-lab
        optional: false
    - name: topology
      configMap:
        name: vgcs-topology
---
apiVersion: v1
kind: Service
metadata:
  name: south
  labels:
    app.kubernetes.io/part-of: vgcs
    app.kubernetes.io/name: south
spec:
  clusterIP: None
  publishNotReadyAddresses: true
  selector:
    app.kubernetes.io/part-of: vgcs
    app.kubernetes.io/name: south
  ports:
    - name: control
      port: 7404
      protocol: TCP
    - name: sctp
      port: 7404
      protocol: UDP
---
apiVersion: v1
kind: Pod
metadata:
  name: south
  labels:
    app.kubernetes.io/part-of: vgcs
    app.kubernetes.io/name: south
spec:
  restartPolicy: Always
  terminationGracePeriodSeconds: 10
  automountServiceAccountToken: false
  enableServiceLinks: false
  securityContext:
    runAsNonRoot: true
    runAsUser: 65532
    runAsGroup: 65532
    fsGroup: 65532
    seccompProfile:
      type: RuntimeDefault
  containers:
    - name: element
      image: localhost/vgcs-testbed:0.1.0
      imagePullPolicy: IfNotPresent
      args:
        - node
        - south
        - --topology=/etc/vgcs/topology.json
        - --override=/run/secrets/keys.json
        - --listen=0.0.0.0
        - --state=/var/lib/vgcs
      startupProbe:
        exec:
          command:
            - node
            - /opt/vgcs/healthcheck.js
            - /healthz
        periodSeconds: 2
        timeoutSeconds: 5
        failureThreshold: 150
      livenessProbe:
        exec:
          command:
            - node
            - /opt/vgcs/healthcheck.js
            - /healthz
        periodSeconds: 10
        timeoutSeconds: 5
        failureThreshold: 6
      readinessProbe:
        httpGet:
          path: /readyz
          port: 7404
        periodSeconds: 5
        timeoutSeconds: 5
        failureThreshold: 2
      env:
        - name: VGCS_ADDRESS
          value: 0.0.0.0:7404
        - name: VGCS_TOKEN_FILE
          value: /run/secrets/token
      ports:
        - name: control
          containerPort: 7404
          protocol: TCP
          hostIP: 127.0.0.1
      resources:
        requests:
          cpu: 50m
          memory: 96Mi
      securityContext:
        allowPrivilegeEscalation: false
        readOnlyRootFilesystem: true
        capabilities:
          drop:
            - ALL
      volumeMounts:
        - name: secrets
          mountPath: /run/secrets
          readOnly: true
        - name: topology
          mountPath: /etc/vgcs
          readOnly: true
  volumes:
    - name: secrets
      secret:
        secretName: vgcs-lab
        optional: false
    - name: topology
      configMap:
        name: vgcs-topology
---
apiVersion: v1
kind: Service
metadata:
  name: south-gcr
  labels:
    app.kubernetes.io/part-of: vgcs
    app.kubernetes.io/name: south-gcr
spec:
  clusterIP: None
  publishNotReadyAddresses: true
  selector:
    app.kubernetes.io/part-of: vgcs
    app.kubernetes.io/name: south-gcr
  ports:
    - name: control
      port: 7405
      protocol: TCP
    - name: sctp
      port: 7405
      protocol: UDP
---
apiVersion: v1
kind: Pod
metadata:
  name: south-gcr
  labels:
    app.kubernetes.io/part-of: vgcs
    app.kubernetes.io/name: south-gcr
spec:
  restartPolicy: Always
  terminationGracePeriodSeconds: 10
  automountServiceAccountToken: false
  enableServiceLinks: false
  securityContext:
    runAsNonRoot: true
    runAsUser: 65532
    runAsGroup: 65532
    fsGroup: 65532
    seccompProfile:
      type: RuntimeDefault
  containers:
    - name: element
      image: localhost/vgcs-testbed:0.1.0
      imagePullPolicy: IfNotPresent
      args:
        - node
        - south-gcr
        - --topology=/etc/vgcs/topology.json
        - --override=/run/secrets/keys.json
        - --listen=0.0.0.0
        - --state=/var/lib/vgcs
      startupProbe:
        exec:
          command:
            - node
            - /opt/vgcs/healthcheck.js
            - /healthz
        periodSeconds: 2
        timeoutSeconds: 5
        failureThreshold: 150
      livenessProbe:
        exec:
          command:
            - node
            - /opt/vgcs/healthcheck.js
            - /healthz
        periodSeconds: 10
        timeoutSeconds: 5
        failureThreshold: 6
      readinessProbe:
        httpGet:
          path: /readyz
          port: 7405
        periodSeconds: 5
        timeoutSeconds: 5
        failureThreshold: 2
      env:
        - name: VGCS_ADDRESS
          value: 0.0.0.0:7405
        - name: VGCS_TOKEN_FILE
          value: /run/secrets/token
      ports:
        - name: control
          containerPort: 7405
          protocol: TCP
          hostIP: 127.0.0.1
      resources:
        requests:
          cpu: 50m
          memory: 96Mi
      securityContext:
        allowPrivilegeEscalation: false
        readOnlyRootFilesystem: true
        capabilities:
          drop:
            - ALL
      volumeMounts:
        - name: secrets
          mountPath: /run/secrets
          readOnly: true
        - name: topology
          mountPath: /etc/vgcs
          readOnly: true
  volumes:
    - name: secrets
      secret:
        secretName: vgcs-lab
        optional: false
    - name: topology
      configMap:
        name: vgcs-topology
---
apiVersion: v1
kind: Service
metadata:
  name: south-vlr
  labels:
    app.kubernetes.io/part-of: vgcs
    app.kubernetes.io/name: south-vlr
spec:
  clusterIP: None
  publishNotReadyAddresses: true
  selector:
    app.kubernetes.io/part-of: vgcs
    app.kubernetes.io/name: south-vlr
  ports:
    - name: control
      port: 7406
      protocol: TCP
    - name: sctp
      port: 7406
      protocol: UDP
---
apiVersion: v1
kind: Pod
metadata:
  name: south-vlr
  labels:
    app.kubernetes.io/part-of: vgcs
    app.kubernetes.io/name: south-vlr
spec:
  restartPolicy: Always
  terminationGracePeriodSeconds: 10
  automountServiceAccountToken: false
  enableServiceLinks: false
  securityContext:
    runAsNonRoot: true
    runAsUser: 65532
    runAsGroup: 65532
    fsGroup: 65532
    seccompProfile:
      type: RuntimeDefault
  containers:
    - name: element
      image: localhost/vgcs-testbed:0.1.0
      imagePullPolicy: IfNotPresent
      args:
        - node
        - south-vlr
        - --topology=/etc/vgcs/topology.json
        - --override=/run/secrets/keys.json
        - --listen=0.0.0.0
        - --state=/var/lib/vgcs
      startupProbe:
        exec:
          command:
            - node
            - /opt/vgcs/healthcheck.js
            - /healthz
        periodSeconds: 2
        timeoutSeconds: 5
        failureThreshold: 150
      livenessProbe:
        exec:
          command:
            - node
            - /opt/vgcs/healthcheck.js
            - /healthz
        periodSeconds: 10
        timeoutSeconds: 5
        failureThreshold: 6
      readinessProbe:
        httpGet:
          path: /readyz
          port: 7406
        periodSeconds: 5
        timeoutSeconds: 5
        failureThreshold: 2
      env:
        - name: VGCS_ADDRESS
          value: 0.0.0.0:7406
        - name: VGCS_TOKEN_FILE
          value: /run/secrets/token
      ports:
        - name: control
          containerPort: 7406
          protocol: TCP
          hostIP: 127.0.0.1
      resources:
        requests:
          cpu: 50m
          memory: 96Mi
      securityContext:
        allowPrivilegeEscalation: false
        readOnlyRootFilesystem: true
        capabilities:
          drop:
            - ALL
      volumeMounts:
        - name: secrets
          mountPath: /run/secrets
          readOnly: true
        - name: topology
          mountPath: /etc/vgcs
          readOnly: true
  volumes:
    - name: secrets
      secret:
        secretName: vgcs-lab
        optional: false
    - name: topology
      configMap:
        name: vgcs-topology
---
apiVersion: v1
kind: Service
metadata:
  name: south-1
  labels:
    app.kubernetes.io/part-of: vgcs
    app.kubernetes.io/name: south-1
spec:
  clusterIP: None
  publishNotReadyAddresses: true
  selector:
    app.kubernetes.io/part-of: vgcs
    app.kubernetes.io/name: south-1
  ports:
    - name: control
      port: 7407
      protocol: TCP
    - name: sctp
      port: 7407
      protocol: UDP
---
apiVersion: v1
kind: Pod
metadata:
  name: south-1
  labels:
    app.kubernetes.io/part-of: vgcs
    app.kubernetes.io/name: south-1
spec:
  restartPolicy: Always
  terminationGracePeriodSeconds: 10
  automountServiceAccountToken: false
  enableServiceLinks: false
  securityContext:
    runAsNonRoot: true
    runAsUser: 65532
    runAsGroup: 65532
    fsGroup: 65532
    seccompProfile:
      type: RuntimeDefault
  containers:
    - name: element
      image: localhost/vgcs-testbed:0.1.0
      imagePullPolicy: IfNotPresent
      args:
        - node
        - south-1
        - --topology=/etc/vgcs/topology.json
        - --override=/run/secrets/keys.json
        - --listen=0.0.0.0
        - --state=/var/lib/vgcs
      startupProbe:
        exec:
          command:
            - node
            - /opt/vgcs/healthcheck.js
            - /healthz
        periodSeconds: 2
        timeoutSeconds: 5
        failureThreshold: 150
      livenessProbe:
        exec:
          command:
            - node
            - /opt/vgcs/healthcheck.js
            - /healthz
        periodSeconds: 10
        timeoutSeconds: 5
        failureThreshold: 6
      readinessProbe:
        httpGet:
          path: /readyz
          port: 7407
        periodSeconds: 5
        timeoutSeconds: 5
        failureThreshold: 2
      env:
        - name: VGCS_ADDRESS
          value: 0.0.0.0:7407
        - name: VGCS_TOKEN_FILE
          value: /run/secrets/token
      ports:
        - name: control
          containerPort: 7407
          protocol: TCP
          hostIP: 127.0.0.1
      resources:
        requests:
          cpu: 50m
          memory: 96Mi
      securityContext:
        allowPrivilegeEscalation: false
        readOnlyRootFilesystem: true
        capabilities:
          drop:
            - ALL
      volumeMounts:
        - name: secrets
          mountPath: /run/secrets
          readOnly: true
        - name: topology
          mountPath: /etc/vgcs
          readOnly: true
  volumes:
    - name: secrets
      secret:
        secretName: vgcs-lab
        optional: false
    - name: topology
      configMap:
        name: vgcs-topology
---
apiVersion: v1
kind: Service
metadata:
  name: hlr
  labels:
    app.kubernetes.io/part-of: vgcs
    app.kubernetes.io/name: hlr
spec:
  clusterIP: None
  publishNotReadyAddresses: true
  selector:
    app.kubernetes.io/part-of: vgcs
    app.kubernetes.io/name: hlr
  ports:
    - name: control
      port: 7408
      protocol: TCP
    - name: sctp
      port: 7408
      protocol: UDP
---
apiVersion: v1
kind: Pod
metadata:
  name: hlr
  labels:
    app.kubernetes.io/part-of: vgcs
    app.kubernetes.io/name: hlr
spec:
  restartPolicy: Always
  terminationGracePeriodSeconds: 10
  automountServiceAccountToken: false
  enableServiceLinks: false
  securityContext:
    runAsNonRoot: true
    runAsUser: 65532
    runAsGroup: 65532
    fsGroup: 65532
    seccompProfile:
      type: RuntimeDefault
  containers:
    - name: element
      image: localhost/vgcs-testbed:0.1.0
      imagePullPolicy: IfNotPresent
      args:
        - node
        - hlr
        - --topology=/etc/vgcs/topology.json
        - --override=/run/secrets/keys.json
        - --listen=0.0.0.0
        - --state=/var/lib/vgcs
      startupProbe:
        exec:
          command:
            - node
            - /opt/vgcs/healthcheck.js
            - /healthz
        periodSeconds: 2
        timeoutSeconds: 5
        failureThreshold: 150
      livenessProbe:
        exec:
          command:
            - node
            - /opt/vgcs/healthcheck.js
            - /healthz
        periodSeconds: 10
        timeoutSeconds: 5
        failureThreshold: 6
      readinessProbe:
        httpGet:
          path: /readyz
          port: 7408
        periodSeconds: 5
        timeoutSeconds: 5
        failureThreshold: 2
      env:
        - name: VGCS_ADDRESS
          value: 0.0.0.0:7408
        - name: VGCS_TOKEN_FILE
          value: /run/secrets/token
      ports:
        - name: control
          containerPort: 7408
          protocol: TCP
          hostIP: 127.0.0.1
      resources:
        requests:
          cpu: 50m
          memory: 96Mi
      securityContext:
        allowPrivilegeEscalation: false
        readOnlyRootFilesystem: true
        capabilities:
          drop:
            - ALL
      volumeMounts:
        - name: secrets
          mountPath: /run/secrets
          readOnly: true
        - name: topology
          mountPath: /etc/vgcs
          readOnly: true
  volumes:
    - name: secrets
      secret:
        secretName: vgcs-lab
        optional: false
    - name: topology
      configMap:
        name: vgcs-topology
---
apiVersion: v1
kind: Service
metadata:
  name: smsc
  labels:
    app.kubernetes.io/part-of: vgcs
    app.kubernetes.io/name: smsc
spec:
  clusterIP: None
  publishNotReadyAddresses: true
  selector:
    app.kubernetes.io/part-of: vgcs
    app.kubernetes.io/name: smsc
  ports:
    - name: control
      port: 7409
      protocol: TCP
    - name: sctp
      port: 7409
      protocol: UDP
---
apiVersion: v1
kind: Pod
metadata:
  name: smsc
  labels:
    app.kubernetes.io/part-of: vgcs
    app.kubernetes.io/name: smsc
spec:
  restartPolicy: Always
  terminationGracePeriodSeconds: 10
  automountServiceAccountToken: false
  enableServiceLinks: false
  securityContext:
    runAsNonRoot: true
    runAsUser: 65532
    runAsGroup: 65532
    fsGroup: 65532
    seccompProfile:
      type: RuntimeDefault
  containers:
    - name: element
      image: localhost/vgcs-testbed:0.1.0
      imagePullPolicy: IfNotPresent
      args:
        - node
        - smsc
        - --topology=/etc/vgcs/topology.json
        - --override=/run/secrets/keys.json
        - --listen=0.0.0.0
        - --state=/var/lib/vgcs
      startupProbe:
        exec:
          command:
            - node
            - /opt/vgcs/healthcheck.js
            - /healthz
        periodSeconds: 2
        timeoutSeconds: 5
        failureThreshold: 150
      livenessProbe:
        exec:
          command:
            - node
            - /opt/vgcs/healthcheck.js
            - /healthz
        periodSeconds: 10
        timeoutSeconds: 5
        failureThreshold: 6
      readinessProbe:
        httpGet:
          path: /readyz
          port: 7409
        periodSeconds: 5
        timeoutSeconds: 5
        failureThreshold: 2
      env:
        - name: VGCS_ADDRESS
          value: 0.0.0.0:7409
        - name: VGCS_TOKEN_FILE
          value: /run/secrets/token
      ports:
        - name: control
          containerPort: 7409
          protocol: TCP
          hostIP: 127.0.0.1
      resources:
        requests:
          cpu: 50m
          memory: 96Mi
      securityContext:
        allowPrivilegeEscalation: false
        readOnlyRootFilesystem: true
        capabilities:
          drop:
            - ALL
      volumeMounts:
        - name: secrets
          mountPath: /run/secrets
          readOnly: true
        - name: topology
          mountPath: /etc/vgcs
          readOnly: true
        - name: state
          mountPath: /var/lib/vgcs
          readOnly: false
  volumes:
    - name: secrets
      secret:
        secretName: vgcs-lab
        optional: false
    - name: topology
      configMap:
        name: vgcs-topology
    - name: state
      persistentVolumeClaim:
        claimName: vgcs-messages
---
apiVersion: v1
kind: Service
metadata:
  name: sms-gmsc
  labels:
    app.kubernetes.io/part-of: vgcs
    app.kubernetes.io/name: sms-gmsc
spec:
  clusterIP: None
  publishNotReadyAddresses: true
  selector:
    app.kubernetes.io/part-of: vgcs
    app.kubernetes.io/name: sms-gmsc
  ports:
    - name: control
      port: 7410
      protocol: TCP
    - name: sctp
      port: 7410
      protocol: UDP
---
apiVersion: v1
kind: Pod
metadata:
  name: sms-gmsc
  labels:
    app.kubernetes.io/part-of: vgcs
    app.kubernetes.io/name: sms-gmsc
spec:
  restartPolicy: Always
  terminationGracePeriodSeconds: 10
  automountServiceAccountToken: false
  enableServiceLinks: false
  securityContext:
    runAsNonRoot: true
    runAsUser: 65532
    runAsGroup: 65532
    fsGroup: 65532
    seccompProfile:
      type: RuntimeDefault
  containers:
    - name: element
      image: localhost/vgcs-testbed:0.1.0
      imagePullPolicy: IfNotPresent
      args:
        - node
        - sms-gmsc
        - --topology=/etc/vgcs/topology.json
        - --override=/run/secrets/keys.json
        - --listen=0.0.0.0
        - --state=/var/lib/vgcs
      startupProbe:
        exec:
          command:
            - node
            - /opt/vgcs/healthcheck.js
            - /healthz
        periodSeconds: 2
        timeoutSeconds: 5
        failureThreshold: 150
      livenessProbe:
        exec:
          command:
            - node
            - /opt/vgcs/healthcheck.js
            - /healthz
        periodSeconds: 10
        timeoutSeconds: 5
        failureThreshold: 6
      readinessProbe:
        httpGet:
          path: /readyz
          port: 7410
        periodSeconds: 5
        timeoutSeconds: 5
        failureThreshold: 2
      env:
        - name: VGCS_ADDRESS
          value: 0.0.0.0:7410
        - name: VGCS_TOKEN_FILE
          value: /run/secrets/token
      ports:
        - name: control
          containerPort: 7410
          protocol: TCP
          hostIP: 127.0.0.1
      resources:
        requests:
          cpu: 50m
          memory: 96Mi
      securityContext:
        allowPrivilegeEscalation: false
        readOnlyRootFilesystem: true
        capabilities:
          drop:
            - ALL
      volumeMounts:
        - name: secrets
          mountPath: /run/secrets
          readOnly: true
        - name: topology
          mountPath: /etc/vgcs
          readOnly: true
  volumes:
    - name: secrets
      secret:
        secretName: vgcs-lab
        optional: false
    - name: topology
      configMap:
        name: vgcs-topology
---
apiVersion: v1
kind: Service
metadata:
  name: mobiles
  labels:
    app.kubernetes.io/part-of: vgcs
    app.kubernetes.io/name: mobiles
spec:
  clusterIP: None
  publishNotReadyAddresses: true
  selector:
    app.kubernetes.io/part-of: vgcs
    app.kubernetes.io/name: mobiles
  ports:
    - name: control
      port: 7411
      protocol: TCP
    - name: sctp
      port: 7411
      protocol: UDP
---
apiVersion: v1
kind: Pod
metadata:
  name: mobiles
  labels:
    app.kubernetes.io/part-of: vgcs
    app.kubernetes.io/name: mobiles
spec:
  restartPolicy: Always
  terminationGracePeriodSeconds: 10
  automountServiceAccountToken: false
  enableServiceLinks: false
  securityContext:
    runAsNonRoot: true
    runAsUser: 65532
    runAsGroup: 65532
    fsGroup: 65532
    seccompProfile:
      type: RuntimeDefault
  containers:
    - name: element
      image: localhost/vgcs-testbed:0.1.0
      imagePullPolicy: IfNotPresent
      args:
        - node
        - mobiles
        - --topology=/etc/vgcs/topology.json
        - --override=/run/secrets/keys.json
        - --listen=0.0.0.0
        - --state=/var/lib/vgcs
      startupProbe:
        exec:
          command:
            - node
            - /opt/vgcs/healthcheck.js
            - /healthz
        periodSeconds: 2
        timeoutSeconds: 5
        failureThreshold: 150
      livenessProbe:
        exec:
          command:
            - node
            - /opt/vgcs/healthcheck.js
            - /healthz
        periodSeconds: 10
        timeoutSeconds: 5
        failureThreshold: 6
      readinessProbe:
        httpGet:
          path: /readyz
          port: 7411
        periodSeconds: 5
        timeoutSeconds: 5
        failureThreshold: 2
      env:
        - name: VGCS_ADDRESS
          value: 0.0.0.0:7411
        - name: VGCS_TOKEN_FILE
          value: /run/secrets/token
      ports:
        - name: control
          containerPort: 7411
          protocol: TCP
          hostIP: 127.0.0.1
      resources:
        requests:
          cpu: 50m
          memory: 96Mi
      securityContext:
        allowPrivilegeEscalation: false
        readOnlyRootFilesystem: true
        capabilities:
          drop:
            - ALL
      volumeMounts:
        - name: secrets
          mountPath: /run/secrets
          readOnly: true
        - name: topology
          mountPath: /etc/vgcs
          readOnly: true
  volumes:
    - name: secrets
      secret:
        secretName: vgcs-lab
        optional: false
    - name: topology
      configMap:
        name: vgcs-topology
